const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Markup that is safe to embed. */
export interface Html {
  readonly markup: string;
}

type Value = Html | string | number | false | undefined | readonly Value[];

/** A template whose values are escaped, unless they are `Html` already. `false` leaves nothing. */
export function html(strings: TemplateStringsArray, ...values: Value[]): Html {
  return { markup: strings.map((text, i) => text + markupOf(values[i])).join('') };
}

function markupOf(value: Value): string {
  if (value === false || value === undefined) {
    return '';
  }
  if (typeof value !== 'object') {
    return String(value).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
  }
  return 'markup' in value ? value.markup : value.map(markupOf).join('');
}
