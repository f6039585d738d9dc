import type { Location } from 'vscode-languageclient';
import type { Mark, Picture, Reach, ReachAssembly, ReachType } from '../protocol';
import { count } from '../words';
import { html, type Html } from './html';
import { arrange, below, typesOf, type Branch } from './layout';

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

/** A picture of more types than this starts with its side branches folded. */
const FEW = 30;

/** The addresses that the page may load. */
export interface Assets {
  readonly style: string;
  readonly script: string;
  readonly styleSource: string;
  readonly nonce: string;
}

/** What the frame shows. It names places only by their index in `places`, so it can open no other. */
export interface Content {
  readonly heading: string;
  readonly body: string;
  readonly places: readonly (readonly Location[])[];
}

/** The page around a picture. It stays while the picture is drawn again, and so does what was typed in it. */
export function frame({ style, script, styleSource, nonce }: Assets): string {
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src ${styleSource}; script-src 'nonce-${nonce}'`;
  return html`<!DOCTYPE html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="stylesheet" href="${style}" />
        <title>Who can reach this?</title>
      </head>
      <body>
        <p id="stale" role="status" hidden></p>
        <header></header>
        <div class="tools">
          <input id="filter" type="search" placeholder="Filter by name" aria-label="Filter by name" />
          <label><input id="users" type="checkbox" /> Only its users</label>
          <button id="expand">Expand all</button>
          <button id="collapse">Collapse all</button>
        </div>
        <main></main>
        <p id="nothing" class="note" hidden>No type matches.</p>
        <script nonce="${nonce}" src="${script}"></script>
      </body>
    </html>`.markup;
}

/** Draws the picture for one action, or else the first. */
export function render(reach: Reach, action?: string): Content {
  const picture = reach.pictures.find((each) => each.action === action) ?? reach.pictures[0];
  if (!picture) {
    return { heading: '', body: '', places: [] };
  }
  const drawing = new Drawing(picture);
  return { heading: drawing.heading(reach).markup, body: drawing.body().markup, places: drawing.places };
}

class Drawing {
  readonly places: (readonly Location[])[] = [];
  private readonly types: ReadonlyMap<number, ReachType>;

  constructor(private readonly picture: Picture) {
    this.types = new Map(typesOf(picture).map((type) => [type.id, type]));
  }

  heading({ name, location, pictures }: Reach): Html {
    const marks = ORDER.filter((mark) => mark !== 'unknown' || this.total(mark) > 0);
    const title = html`<code>${name}</code>`;
    return html`<h1>
        Who can reach
        ${location ? html`<button id="subject" data-place="${this.place([location])}">${title}</button>` : title}?
      </h1>
      ${pictures.length > 1 && html`<nav>${pictures.map((each) => this.tab(each))}</nav>`}
      <p class="summary">${prose(this.picture.summary)}</p>
      ${this.supposition()}
      <ul class="legend">
        ${marks.map((mark) => html`<li class="${mark}">${tally(mark, this.total(mark))}</li>`)}
        <li>${this.usage()}${!this.picture.allUses && ', and unresolved code may hold more'}</li>
      </ul>`;
  }

  body(): Html {
    return html`${this.picture.assemblies.map((assembly) => this.assembly(assembly))}`;
  }

  private tab(picture: Picture): Html {
    const { action, accessibility } = picture;
    return html`<button
      id="to-${action}"
      data-action="${action}"
      aria-pressed="${String(picture === this.picture)}"
    >
      To ${action} it <code>${accessibility}</code>
    </button>`;
  }

  private supposition(): Html | false {
    const { accessibility, levels, supposed } = this.picture;
    const option = (level: string) =>
      html`<option value="${level}" ${level === (supposed?.accessibility ?? accessibility) && 'selected'}>
        ${level}${level === accessibility && ' (as it is)'}
      </option>`;
    const effect =
      supposed &&
      `${count(supposed.gain, 'type')} would gain access, and ${supposed.lose.toLocaleString('en-US')} would lose some. ` +
        (supposed.broken === 0 ? 'No use would break.' : `${count(supposed.broken, 'use')} would break.`);
    return (
      levels.length > 1 &&
      html`<p class="suppose">
        <label
          >What if it were
          <select id="suppose">
            ${levels.map(option)}
          </select></label
        >
        <span role="status">${effect}</span>
      </p>`
    );
  }

  private usage(): Html {
    const users = [...this.types.values()].filter((type) => type.uses.length > 0);
    const uses = [...users, ...this.picture.assemblies].flatMap((each) => each.uses);
    return uses.length === 0
      ? html`No use is found`
      : html`<button id="all-uses" class="uses" data-place="${this.place(uses)}">
            ${count(uses.length, 'use')}
          </button>
          in ${count(users.length, 'type')}`;
  }

  private total(mark: Mark): number {
    const drawn = [...this.types.values()].filter((type) => type.mark === mark).length;
    return this.picture.assemblies.reduce((sum, { others }) => sum + (others[mark] ?? 0), drawn);
  }

  private assembly(assembly: ReachAssembly): Html {
    const { name, relation, others, othersWhy, uses } = assembly;
    const tallies = ORDER.filter((mark) => others[mark]).map(
      (mark) =>
        html`<li class="${mark}">
          ${tally(mark, others[mark] ?? 0)}${othersWhy[mark] && html`<span>(${prose(othersWhy[mark])})</span>`}
        </li>`,
    );
    const roots = arrange(assembly, this.picture).map((branch) => this.item(branch, 'root', name));
    return html`<section class="assembly ${relation}">
      <h2>
        ${name} <small>${RELATIONS[relation]}</small>${uses.length > 0 && this.uses(uses, 'outside any type')}
      </h2>
      ${
        roots.length > 0 &&
        html`<ul role="tree" aria-label="The types of ${name}">
          ${roots}
        </ul>`
      }
      ${
        tallies.length > 0 &&
        html`<ul class="legend others">
          <li>Other types:</li>
          ${tallies}
        </ul>`
      }
    </section>`;
  }

  /** Its key names it across drawings, in which ids differ. */
  private item(branch: Branch, role: 'root' | 'heir' | 'nested', above: string): Html {
    const { type, echo, nested, heirs } = branch;
    const key = `${above}/${type.name}`;
    const under = below(branch);
    const open =
      this.types.size <= FEW || echo || type.declares || under.some((each) => each.here || each.declares);
    const children = [
      ...nested.map((inner) => this.item(inner, 'nested', key)),
      ...heirs.map((heir) => this.item(heir, 'heir', key)),
    ];
    const used = !echo && type.uses.length > 0;
    return html`<li
      role="treeitem"
      class="${role} ${echo ? 'echo' : `type ${type.mark}`} ${type.declares && 'declares'} ${used && 'user'}"
      tabindex="-1"
      aria-label="${echo ? `${type.name}, drawn elsewhere` : describe(type)}"
      data-key="${key}"
      data-name="${type.name}"
      ${type.location && html`data-place="${this.place([type.location])}"`}
      ${children.length > 0 && html`aria-expanded="${String(open)}"`}
    >
      <div class="face">
        <span class="twisty"></span>
        ${echo ? html`<code class="name">${type.name}</code>` : this.face(type, under)}
      </div>
      ${
        children.length > 0 &&
        html`<ul role="group">
          ${children}
        </ul>`
      }
    </li>`;
  }

  private face(type: ReachType, under: readonly ReachType[]): Html {
    // No line leads to a nested type from its base, so it says so in words.
    const base = type.container !== undefined && type.base !== undefined && this.types.get(type.base);
    const hidden = under.reduce((sum, each) => sum + each.uses.length, 0);
    const folded = `+${count(under.length, 'type')}${hidden > 0 ? `, ${count(hidden, 'use')}` : ''}`;
    return html`${icon(type.mark)}
      <span class="title">
        <code class="name">${type.name}</code>
        ${base && html`<code class="base">: ${base.name}</code>`}
        ${type.kind !== 'class' && html`<span class="base">${type.kind}</span>`}
        ${type.here && html`<span class="here">you are here</span>`}
        ${type.uses.length > 0 && this.uses(type.uses)}
        ${type.broken > 0 && html`<span class="broken">${type.broken} ${this.picture.supposed ? 'would break' : 'refused'}</span>`}
        ${under.length > 0 && html`<span class="folded">${folded}</span>`}
      </span>
      <span class="why"
        >${prose(type.why)} ${type.was && html`<span class="was">(today ${icon(type.was)})</span>`}</span
      >`;
  }

  private uses(uses: readonly Location[], where?: string): Html {
    return html`<button class="uses" tabindex="${where ? 0 : -1}" data-place="${this.place(uses)}">
      ${count(uses.length, 'use')} ${where}
    </button>`;
  }

  private place(locations: readonly Location[]): number {
    return this.places.push(locations) - 1;
  }
}

function describe({ name, mark, why, uses }: ReachType): string {
  const used = uses.length > 0 ? `. ${count(uses.length, 'use')}, which Space opens` : '';
  return `${name}: ${MARKS[mark].label}, ${why.replaceAll('`', '')}${used}`;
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
