// The vocabulary that the scanner and the parser share. The lexer that ANTLR makes of it is unused.
// Kinds.java tests for a group by its first and last member, so the order matters.
lexer grammar CSharpTokens;

tokens {
  // Hints take up no text. The retagger puts one before the token where the parser stands.
  END, NEXT, NAMED, TYPED, UNTYPED, NAMELESS, GENERIC, QUALIFIED, CONSTRUCTOR, METHOD, PROPERTY,
  LOCAL, SCOPE, DECLARE, LAMBDA, CAST, TERM, POSITIONAL, SEQUENCE,

  // What the retagger turns `..`, `?`, `=>` and `await` into where they have another meaning.
  SPREAD, IF_NOT_NULL, ARM_ARROW, AWAITED,

  // A whole body, as the outline sees it.
  SKIPPED_BLOCK, SKIPPED_EXPRESSION, SKIPPED_STATEMENTS,

  ID, NUMBER, CHARACTER, TEXT, TEXT_OPEN, HOLE_OPEN, HOLE_CLOSE, TEXT_CLOSE, UNKNOWN
}

// Punctuation.
LPAREN: '(';  LBRACKET: '[';  LBRACE: '{';  RPAREN: ')';  RBRACKET: ']';  RBRACE: '}';
SEMICOLON: ';';  COMMA: ',';  COLON: ':';  COLON_COLON: '::';  DOT: '.';  DOT_DOT: '..';
QUESTION: '?';  QUESTION_DOT: '?.';  ARROW: '->';  FAT_ARROW: '=>';  BANG: '!';  TILDE: '~';
PLUS_PLUS: '++';  MINUS_MINUS: '--';

// Arithmetic. The scanner leaves each `>` alone, and the retagger joins them.
PLUS: '+';  MINUS: '-';  STAR: '*';  SLASH: '/';  PERCENT: '%';  SHL: '<<';  SHR: '>>';
USHR: '>>>';

// The other binary operators.
LT: '<';  GT: '>';  LE: '<=';  GE: '>=';  EQ: '==';  NE: '!=';  AMP: '&';  BAR: '|';  CARET: '^';
AMP_AMP: '&&';  BAR_BAR: '||';  COALESCE: '??';

// Assignments.
ASSIGN: '=';  PLUS_ASSIGN: '+=';  MINUS_ASSIGN: '-=';  STAR_ASSIGN: '*=';  SLASH_ASSIGN: '/=';
PERCENT_ASSIGN: '%=';  SHL_ASSIGN: '<<=';  SHR_ASSIGN: '>>=';  USHR_ASSIGN: '>>>=';
AMP_ASSIGN: '&=';  BAR_ASSIGN: '|=';  CARET_ASSIGN: '^=';  COALESCE_ASSIGN: '??=';

// Predefined types.
BOOL: 'bool';  BYTE: 'byte';  CHAR: 'char';  DECIMAL: 'decimal';  DOUBLE: 'double';
FLOAT: 'float';  INT: 'int';  LONG: 'long';  OBJECT: 'object';  SBYTE: 'sbyte';  SHORT: 'short';
STRING: 'string';  UINT: 'uint';  ULONG: 'ulong';  USHORT: 'ushort';  VOID: 'void';

// Modifiers, the accessibilities first.
PUBLIC: 'public';  PROTECTED: 'protected';  INTERNAL: 'internal';  PRIVATE: 'private';
ABSTRACT: 'abstract';  VIRTUAL: 'virtual';  OVERRIDE: 'override';  SEALED: 'sealed';
STATIC: 'static';  NEW: 'new';  READONLY: 'readonly';  CONST: 'const';  VOLATILE: 'volatile';
EXTERN: 'extern';  UNSAFE: 'unsafe';  REF: 'ref';  FIXED: 'fixed';

// The other reserved words.
AS: 'as';  BASE: 'base';  BREAK: 'break';  CASE: 'case';  CATCH: 'catch';  CHECKED: 'checked';
CLASS: 'class';  CONTINUE: 'continue';  DEFAULT: 'default';  DELEGATE: 'delegate';  DO: 'do';
ELSE: 'else';  ENUM: 'enum';  EVENT: 'event';  EXPLICIT: 'explicit';  FALSE: 'false';
FINALLY: 'finally';  FOR: 'for';  FOREACH: 'foreach';  GOTO: 'goto';  IF: 'if';
IMPLICIT: 'implicit';  IN: 'in';  INTERFACE: 'interface';  IS: 'is';  LOCK: 'lock';
NAMESPACE: 'namespace';  NULL: 'null';  OPERATOR: 'operator';  OUT: 'out';  PARAMS: 'params';
RETURN: 'return';  SIZEOF: 'sizeof';  STACKALLOC: 'stackalloc';  STRUCT: 'struct';
SWITCH: 'switch';  THIS: 'this';  THROW: 'throw';  TRUE: 'true';  TRY: 'try';  TYPEOF: 'typeof';
UNCHECKED: 'unchecked';  USING: 'using';  WHILE: 'while';  REFVALUE: '__refvalue';

// Contextual words are scanned as ID, and retagged where they are keywords. First the modifiers,
ASYNC: 'async';  FILE: 'file';  PARTIAL: 'partial';  REQUIRED: 'required';  CLOSED: 'closed';
SAFE: 'safe';  SCOPED: 'scoped';

// then the words of a query,
FROM: 'from';  LET: 'let';  WHERE: 'where';  JOIN: 'join';  ON: 'on';  EQUALS: 'equals';
INTO: 'into';  ORDERBY: 'orderby';  ASCENDING: 'ascending';  DESCENDING: 'descending';
SELECT: 'select';  GROUP: 'group';  BY: 'by';

// the accessors,
GET: 'get';  SET: 'set';  INIT: 'init';  ADD: 'add';  REMOVE: 'remove';

// and the rest.
ALIAS: 'alias';  ALLOWS: 'allows';  AND: 'and';  AWAIT: 'await';  EXTENSION: 'extension';
GLOBAL: 'global';  NAMEOF: 'nameof';  NOT: 'not';  OR: 'or';  RECORD: 'record';  VAR: 'var';
UNION: 'union';  WHEN: 'when';  WITH: 'with';  YIELD: 'yield';  ARGLIST: '__arglist';
