import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrange, type Branch } from '../../src/picture/layout';
import { frame, render } from '../../src/picture/render';
import type { Picture, ReachAssembly, ReachType } from '../../src/protocol';

const ASSETS = { style: 'https://x/p.css', script: 'https://x/p.js', styleSource: 'https://x', nonce: 'n0' };

function type(id: number, name: string, more: Partial<ReachType> = {}): ReachType {
  return {
    id,
    name,
    kind: 'class',
    mark: 'can',
    why: '',
    declares: false,
    here: false,
    uses: [],
    broken: 0,
    ...more,
  };
}

function assembly(...types: ReachType[]): ReachAssembly {
  return { name: 'Core', relation: 'home', types, others: {}, othersWhy: {}, uses: [] };
}

function picture(...assemblies: ReachAssembly[]): Picture {
  return {
    action: 'use',
    accessibility: 'protected',
    summary: '',
    assemblies,
    allUses: true,
    levels: [],
  };
}

function page(...pictures: Picture[]) {
  return render({ name: 'A.n', kind: 'field', pictures });
}

/** `~` marks an echo, braces hold nested types, and parentheses heirs. */
function sketch(branches: readonly Branch[]): string {
  const one = ({ type, echo, nested, heirs }: Branch) =>
    `${echo ? '~' : ''}${type.name}{${sketch(nested)}}(${sketch(heirs)})`.replaceAll(/\{\}|\(\)/g, '');
  return branches.map(one).join(' ');
}

test('heirs hang below their base, nested types lie inside, and strangers come last', () => {
  const core = assembly(
    type(0, 'Shell'),
    type(1, 'Entry', { declares: true }),
    type(2, 'Folder', { base: 1 }),
    type(3, 'Root', { base: 1, container: 2 }),
    type(4, 'Zip', { base: 2 }),
  );
  assert.equal(sketch(arrange(core, picture(core))), 'Entry(Folder{Root}(Zip)) Shell');
});

test('a base in another assembly or inside a type is echoed', () => {
  const core = assembly(type(0, 'Outer'), type(1, 'Entry', { container: 0 }), type(2, 'Leaf', { base: 1 }));
  const app = assembly(type(3, 'Zip', { base: 2 }), type(4, 'Tar', { base: 2 }));
  assert.equal(sketch(arrange(core, picture(core, app))), '~Entry(Leaf) Outer{Entry}');
  assert.equal(sketch(arrange(app, picture(core, app))), '~Leaf(Zip Tar)');
});

test('a cycle of bases draws each type once', () => {
  const core = assembly(type(0, 'A', { base: 1 }), type(1, 'B', { base: 0 }));
  assert.equal(sketch(arrange(core, picture(core))), 'A(B)');
});

test("users' names stay text", () => {
  const name = '<b title="x">&';
  const core = { ...assembly(type(0, name, { why: `in \`${name}\`` })), name };
  const { heading, body } = render({ name, kind: 'field', pictures: [{ ...picture(core), summary: name }] });
  const markup = heading + body;
  assert.doesNotMatch(markup, /<b title/);
  assert.match(markup, /in <code>&lt;b title=&quot;x&quot;&gt;&amp;<\/code>/);
});

test('the policy allows one script, our styles, and nothing else', () => {
  const markup = frame(ASSETS);
  assert.equal(
    /Content-Security-Policy" content="([^"]*)"/.exec(markup)?.[1]?.replaceAll('&#39;', "'"),
    "default-src 'none'; base-uri 'none'; form-action 'none'; style-src https://x; script-src 'nonce-n0'",
  );
});

test('a type names its source and its uses by index', () => {
  const at = (line: number) => {
    const start = { line, character: 2 };
    return { uri: 'file:///B.cs', range: { start, end: start } };
  };
  const user = type(1, 'B', { location: at(1), uses: [at(2), at(3)] });
  const { heading, body, places } = page(picture(assembly(type(0, 'Object'), user)));
  const named = (markup: string) =>
    [...markup.matchAll(/data-place="(\d+)"/g)].map(([, index]) => places[Number(index)]);
  assert.deepEqual(named(body), [[at(1)], [at(2), at(3)]]);
  assert.deepEqual(named(heading), [[at(2), at(3)]]);
  assert.match(heading, /2 uses\s*<\/button>\s+in 1 type/);
});

test('the legend counts the types that are not drawn too', () => {
  const core = { ...assembly(type(0, 'A', { mark: 'cannot' })), others: { cannot: 1200 } };
  assert.match(page(picture(core)).heading, /<b>1,201<\/b> cannot/);
});

test('a large family starts with its side branches folded', () => {
  const folds = (leaves: number) => {
    const family = assembly(
      type(0, 'Root', { declares: true }),
      type(1, 'Side', { base: 0 }),
      type(2, 'Way', { base: 0 }),
      type(3, 'Here', { base: 2, here: true }),
      ...Array.from({ length: leaves }, (_, i) => type(4 + i, `Leaf${i}`, { base: 1 })),
    );
    return [...page(picture(family)).body.matchAll(/aria-expanded="(\w+)"/g)].map(([, open]) => open);
  };
  assert.deepEqual(folds(3), ['true', 'true', 'true']);
  assert.deepEqual(folds(100), ['true', 'false', 'true']);
});

test('a supposed modifier is selected, with what it would change', () => {
  const supposed = { accessibility: 'private', gain: 0, lose: 1200, broken: 1 };
  const { heading } = page({ ...picture(assembly()), levels: ['private', 'protected'], supposed });
  assert.match(heading, /value="private" selected/);
  assert.match(heading, /0 types would gain access, and 1,200 would lose some\. 1 use would break\./);
});
