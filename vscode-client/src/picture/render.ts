import type { Location } from 'vscode-languageclient';
import type { Mark, Picture, Reach, ReachAssembly, ReachType } from '../protocol';
import { count } from '../words';
import { html, type Html } from './html';
import { arrange, typesOf, type Branch } from './layout';

const MARKS: Record<Mark, { label: string; path: string }> = {
  can: { label: 'can', path: 'M4.6 8.3l2.3 2.3 4.5-4.9' },
  own: { label: 'only through its own instances', path: 'M8.6 3.8a4.2 4.2 0 0 1 0 8.4z' },
  cannot: { label: 'cannot', path: 'M5.4 5.4l5.2 5.2M10.6 5.4l-5.2 5.2' },
  unknown: {
    label: 'unknown: something is unresolved',
    path: 'M6 6.4a2 2 0 1 1 2.9 1.8c-.6.3-.9.6-.9 1.1M8 11.6v.1',
  },
};
const ORDER = Object.keys(MARKS) as Mark[];

const RELATIONS: Record<ReachAssembly['relation'], string> = {
  home: 'declaring assembly',
  friend: 'friend assembly',
  other: 'another assembly',
};

/** The addresses that the page may load. */
export interface Assets {
  readonly style: string;
  readonly script: string;
  readonly styleSource: string;
  readonly nonce: string;
}

/** The page names a place only by its index in `places`, so it can open no other. */
export interface Page {
  readonly markup: string;
  readonly places: readonly Location[];
}

export function render(reach: Reach, { style, script, styleSource, nonce }: Assets): Page {
  const places: Location[] = [];
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${styleSource}; script-src 'nonce-${nonce}'`;
  const { markup } = html`<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="stylesheet" href="${style}" />
        <title>Who can reach ${reach.name}?</title>
      </head>
      <body>
        <h1>Who can reach ${link(html`<code>${reach.name}</code>`, reach.location, places)}?</h1>
        ${reach.pictures.length > 1 && html`<nav>${reach.pictures.map(tab)}</nav>`}
        ${reach.pictures.map((picture, i) => html`<main ${i > 0 && 'hidden'}>${new Drawing(picture, places).whole()}</main>`)}
        <script nonce="${nonce}" src="${script}"></script>
      </body>
    </html>`;
  return { markup, places };
}

function tab({ action, accessibility }: Picture, index: number): Html {
  return html`<button data-tab="${index}" aria-pressed="${String(index === 0)}">
    To ${action} it <code>${accessibility}</code>
  </button>`;
}

class Drawing {
  constructor(
    private readonly picture: Picture,
    private readonly places: Location[],
  ) {}

  whole(): Html {
    const { summary, assemblies, omittedAssemblies, complete } = this.picture;
    const marks = ORDER.filter((mark) => mark !== 'unknown' || this.total(mark) > 0);
    return html`<p class="summary">${prose(summary)}</p>
      <ul class="legend">
        ${marks.map((mark) => html`<li class="${mark}">${tally(mark, this.total(mark))}</li>`)}
      </ul>
      <div class="assemblies">${assemblies.map((assembly) => this.assembly(assembly))}</div>
      ${omittedAssemblies > 0 && html`<p class="note">Not drawn or counted: ${count(omittedAssemblies, 'more project')}.</p>`}
      ${!complete && html`<p class="note">The workspace is large, so some types are not counted.</p>`}`;
  }

  private total(mark: Mark): number {
    const drawn = typesOf(this.picture).filter((type) => type.mark === mark).length;
    return this.picture.assemblies.reduce((sum, { others }) => sum + (others[mark] ?? 0), drawn);
  }

  private assembly(assembly: ReachAssembly): Html {
    const others = ORDER.filter((mark) => assembly.others[mark]).map(
      (mark) => html`<li class="${mark}">${tally(mark, assembly.others[mark] ?? 0)}</li>`,
    );
    return html`<section class="assembly ${assembly.relation}">
      <h2>${assembly.name} <small>${RELATIONS[assembly.relation]}</small></h2>
      ${this.list('roots', arrange(assembly, this.picture))}
      ${
        others.length > 0 &&
        html`<ul class="legend others">
          <li>Not drawn:</li>
          ${others}
        </ul>`
      }
    </section>`;
  }

  private list(role: string, branches: readonly Branch[]): Html | false {
    const items = branches.map(
      (branch) =>
        html`<li>
          ${branch.echo ? this.echo(branch.type) : this.card(branch)}${this.list('heirs', branch.heirs)}
        </li>`,
    );
    return (
      items.length > 0 &&
      html`<ul class="${role}">
        ${items}
      </ul>`
    );
  }

  private echo(type: ReachType): Html {
    return html`<div class="echo">${link(html`<code>${type.name}</code>`, type.location, this.places)}</div>`;
  }

  private card({ type, nested }: Branch): Html {
    // No line leads to a nested type from its base, so it says so in words.
    const base = type.container !== undefined && typesOf(this.picture).find(({ id }) => id === type.base);
    const face = html`${icon(type.mark)}
      <span class="title">
        <code class="name">${type.name}</code>
        ${base && html`<code class="base">: ${base.name}</code>`}
        ${type.kind !== 'class' && html`<span class="base">${type.kind}</span>`}
        ${type.here && html`<span class="here">you are here</span>`}
      </span>
      <span class="why">${prose(type.why)}</span>`;
    return html`<div class="type ${type.mark} ${type.declares && 'declares'}">
      ${link(face, type.location, this.places)}${this.list('nested', nested)}
    </div>`;
  }
}

function link(content: Html, location: Location | undefined, places: Location[]): Html {
  if (!location) {
    return html`<span class="face">${content}</span>`;
  }
  const index = places.push(location) - 1;
  return html`<button class="face" data-place="${index}" title="Open its source">${content}</button>`;
}

function tally(mark: Mark, number: number): Html {
  return html`${icon(mark)}<b>${number.toLocaleString('en-US')}</b> ${MARKS[mark].label}`;
}

function icon(mark: Mark): Html {
  return html`<svg class="icon ${mark}" viewBox="0 0 16 16" role="img" aria-label="${MARKS[mark].label}">
    <circle cx="8" cy="8" r="8" />
    <path d="${MARKS[mark].path}" />
  </svg>`;
}

/** The server puts names between backticks. */
function prose(text: string): Html {
  return html`${text.split('`').map((part, i) => (i % 2 === 1 ? html`<code>${part}</code>` : part))}`;
}
