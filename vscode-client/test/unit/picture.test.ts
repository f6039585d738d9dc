import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrange, type Branch } from '../../src/picture/layout';
import { render } from '../../src/picture/render';
import type { Picture, ReachAssembly, ReachType } from '../../src/protocol';

const ASSETS = { style: 'https://x/p.css', script: 'https://x/p.js', styleSource: 'https://x', nonce: 'n0' };

function type(id: number, name: string, more: Partial<ReachType> = {}): ReachType {
  return { id, name, kind: 'class', mark: 'can', why: '', declares: false, here: false, ...more };
}

function assembly(...types: ReachType[]): ReachAssembly {
  return { name: 'Core', relation: 'home', types, others: {} };
}

function picture(...assemblies: ReachAssembly[]): Picture {
  return {
    action: 'use',
    accessibility: 'protected',
    summary: '',
    assemblies,
    omittedAssemblies: 0,
    complete: true,
  };
}

function page(...pictures: Picture[]) {
  return render({ name: 'A.n', kind: 'field', pictures }, ASSETS);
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
  const { markup } = render({ name, kind: 'field', pictures: [{ ...picture(core), summary: name }] }, ASSETS);
  assert.doesNotMatch(markup, /<b title/);
  assert.match(markup, /in <code>&lt;b title=&quot;x&quot;&gt;&amp;<\/code>/);
});

test('the policy allows one script, our styles, and nothing else', () => {
  const { markup } = page(picture(assembly()));
  assert.equal(
    /Content-Security-Policy" content="([^"]*)"/.exec(markup)?.[1]?.replaceAll('&#39;', "'"),
    "default-src 'none'; base-uri 'none'; form-action 'none'; style-src https://x; script-src 'nonce-n0'",
  );
});

test('only a type with source is a button, and it names its place by index', () => {
  const at = { line: 1, character: 2 };
  const location = { uri: 'file:///B.cs', range: { start: at, end: at } };
  const { markup, places } = page(picture(assembly(type(0, 'Object'), type(1, 'B', { location }))));
  assert.deepEqual(places, [location]);
  assert.deepEqual(markup.match(/data-place="\d+"/g), ['data-place="0"']);
});

test('the legend counts the types that are not drawn too', () => {
  const core = { ...assembly(type(0, 'A', { mark: 'cannot' })), others: { cannot: 1200 } };
  assert.match(page(picture(core)).markup, /<b>1,201<\/b> cannot/);
});

test('limits are stated only where they were met', () => {
  const whole = picture(assembly());
  assert.doesNotMatch(page(whole).markup, /class="note"/);
  assert.match(
    page({ ...whole, omittedAssemblies: 3, complete: false }).markup,
    /3 more projects[^]*not counted/,
  );
});
