// The syntax of C# 15. One token settles every decision, so each compiles to a switch.
//
// Where C# is ambiguous, an action lets a retagger (`outline`, `tag`, `patterns`) look ahead. It
// turns a contextual word into its keyword, or puts a hint such as CAST before the next token.
// END is a hint that always matches: the construct before it takes as much as it can.
//
// The grammar accepts somewhat more than the language, such as any modifier on any declaration.
parser grammar CSharpParser;

options {
  tokenVocab = CSharpTokens;
  superClass = ParserBase;
  contextSuperClass = Piece;
}

@header {
import dev.ambit.grammar.parse.ParserBase;
import dev.ambit.grammar.parse.Piece;
}

// ---- Entry points: the outline, and the three kinds of body that it skips

file            : items EOF ;
blockEntry      : block EOF ;
expressionEntry : value EOF ;
statementsEntry : {tag.nextStatement();} (NEXT statement {tag.nextStatement();})* EOF ;

// ---- Namespaces

items : {outline.nextItem();} (item {outline.nextItem();})* END ;
item  : externAlias | usingDirective | namespace | attributeList | skipped | NEXT member ;

externAlias    : 'extern' 'alias' name ';' ;
usingDirective : 'global'? 'using' modifier* {tag.nameBefore(ASSIGN);} (NAMED name '=')? type ';' ;
namespace      : (SCOPE modifier*)? 'namespace' name ('.' name)* (';' items | '{' items '}' ';'?) ;
skipped        : SKIPPED_BLOCK | SKIPPED_EXPRESSION | SKIPPED_STATEMENTS ;

// ---- Types and members

member
  : attributeList* {outline.modifiers();} modifier* {outline.declaration();}
    ( typeDeclaration | enumDeclaration | delegateDeclaration
    | constructor | finalizer | conversion | event | typedMember
    )
  ;

modifier
  : 'public' | 'protected' | 'internal' | 'private' | 'file' | 'static' | 'abstract' | 'virtual'
  | 'override' | 'sealed' | 'new' | 'partial' | 'readonly' | 'const' | 'volatile' | 'extern'
  | 'unsafe' | 'async' | 'required' | 'ref' | 'fixed' | 'closed' | 'safe' | 'scoped'
  ;

attributeList : '[' {tag.attributeTarget();} (NAMED name ':')? attribute (',' attribute?)* ']' ;
attribute     : namedType arguments? ;

typeDeclaration
  : ( (('class' | 'struct' | 'interface' | 'record' ('class' | 'struct')?) name | 'extension')
      typeParameters? parameters?
    | 'union' name typeParameters? caseTypes?
    )
    bases? constraints (typeBlock ';'? | ';')
  ;
caseTypes : '(' type (',' type)* ')' ;
bases     : ':' type arguments? (',' type)* ;
typeBlock : '{' {outline.nextMember();} (NEXT member {outline.nextMember();})* '}' ;

enumDeclaration : 'enum' name bases? (enumBlock ';'? | ';') ;
enumBlock       : '{' {outline.nextEnumMember();} (NEXT enumMember ','? {outline.nextEnumMember();})* '}' ;
enumMember      : attributeList* name ('=' {outline.skipEnumValue();} skipped)? ;

delegateDeclaration : DECLARE 'delegate' modifier* type name typeParameters? parameters constraints ';' ;

typeParameters   : '<' typeParameter (',' typeParameter)* '>' ;
typeParameter    : attributeList* ('in' | 'out')? name ;
constraints      : {tag.keyword(WHERE);} (constraintClause {tag.keyword(WHERE);})* ;
constraintClause : 'where' name ':' constraint (',' constraint)* ;
constraint @init {tag.constraint();}
  : 'class' '?'? | 'struct' | 'default' | 'new' '(' ')' | 'allows' 'ref' 'struct' | type
  ;

constructor     : CONSTRUCTOR name parameters (':' constructorCall)? body ;
constructorCall : ('base' | 'this') arguments ;
finalizer       : '~' name parameters body ;
conversion
  : ('implicit' | 'explicit') {outline.qualifier();} explicitInterface?
    'operator' 'checked'? type parameters body
  ;
event
  : 'event' type {outline.qualifier();} explicitInterface? {outline.memberName();} (property | fields)
  ;
typedMember
  : type {outline.qualifier();} explicitInterface? {outline.memberName();}
    (method | property | indexer | operator | fields)
  ;
explicitInterface : QUALIFIED namedType {tag.endType();} '.' ;

method   : METHOD name typeParameters? parameters constraints body ;
property : PROPERTY name (accessors ('=' {outline.skipExpression();} skipped ';')? | arrowBody) ;
indexer  : 'this' indexerParameters (accessors | arrowBody) ;
operator : 'operator' 'checked'? operatorSymbol parameters body ;
fields   : field (',' field)* ';' ;
field    : name ('[' expression ']')? ('=' {outline.skipFieldValue();} skipped)? ;

operatorSymbol @init {tag.joinAngles();}
  : binaryOperator | '!' | '~' | '++' | '--' | 'true' | 'false'
  ;

accessors : '{' {outline.nextAccessor();} (NEXT accessor {outline.nextAccessor();})* '}' ;
accessor  : attributeList* modifier* ('get' | 'set' | 'init' | 'add' | 'remove') body ;

body @init {outline.skipBlock();} : skipped | arrowBody | ';' ;
arrowBody : '=>' {outline.skipExpression();} skipped ';' ;

parameters        : '(' (parameter (',' parameter)*)? ')' ;
indexerParameters : '[' parameter (',' parameter)* ']' ;
parameter
  : attributeList* {tag.parameterModifiers();} parameterModifier* {tag.parameter();}
    (UNTYPED name | type {tag.receiverName();} (name | NAMELESS)) ('=' expression)?
  ;
parameterModifier : 'ref' | 'out' | 'in' | 'readonly' | 'params' | 'this' | 'scoped' ;

name : ID ;

// ---- Type references

type : (predefinedType | namedType | tupleType | functionPointer) (rank | typeSuffix)* END ;

// A type within an expression, where a `?`, `*`, `<` or `[` after it may not belong to it.
boundedType : TYPED type {tag.endType();} ;

predefinedType
  : 'bool' | 'byte' | 'char' | 'decimal' | 'double' | 'float' | 'int' | 'long' | 'object'
  | 'sbyte' | 'short' | 'string' | 'uint' | 'ulong' | 'ushort' | 'void'
  ;
namedType     : namePart (('.' | '::') namePart)* END ;
namePart      : ID typeArguments? ;
typeArguments : '<' typeArgument (',' typeArgument)* '>' ;
typeArgument  : type? ;
tupleType     : '(' type name? (',' type name?)+ ')' ;
rank          : '[' ','* ']' ;
typeSuffix    : '?' | '*' ;
functionPointer
  : 'delegate' '*' (name ('[' name (',' name)* ']')?)?
    '<' parameterModifier* type (',' parameterModifier* type)* '>'
  ;

// ---- Statements

block : '{' {tag.nextStatement();} (NEXT statement {tag.nextStatement();})* '}' ;

statement @init {tag.statement();}
  : block
  | SCOPE ('checked' | 'unchecked' | 'unsafe') block
  | expression ';'
  | local | labeled | ifStatement | switchStatement | whileStatement | doStatement | forStatement
  | AWAITED? (foreachStatement | guarded)
  | tryStatement | returnStatement | yieldStatement | gotoStatement
  | (('break' | 'continue') {tag.nameBefore(SEMICOLON);} (NAMED name)?)? ';'
  ;

local
  : LOCAL attributeList* AWAITED? 'using'? modifier* type {tag.localName();}
    (localFunction | declarator (',' declarator)* ';')
  ;
localFunction : METHOD name typeParameters? parameters constraints (block | '=>' expression ';' | ';') ;
declarator    : name ('=' value)? ;
variables     : LOCAL modifier* type declarator (',' declarator)* ;

labeled         : NAMED name ':' statement ;
ifStatement     : 'if' '(' expression ')' statement ('else' statement)? END ;
whileStatement  : 'while' '(' expression ')' statement ;
doStatement     : 'do' statement 'while' '(' expression ')' ';' ;
forStatement    : 'for' '(' {tag.variables();} (variables | expressions)? ';' expression? ';' steps? ')' statement ;
expressions     : expression (',' expression)* ;
steps           : expressions ;
foreachStatement: 'foreach' '(' {tag.loopVariable();} expression 'in' expression ')' statement ;
guarded         : ('using' | 'fixed' | 'lock') '(' {tag.variables();} (variables | expression) ')' statement ;
returnStatement : 'return' expression? ';' ;
yieldStatement  : 'yield' ('return' expression | 'break') ';' ;
gotoStatement   : 'goto' ('case' expression | 'default' | name) ';' ;

// The parentheses belong to the expression, which may be a tuple.
switchStatement : 'switch' expression switchBlock ;
switchBlock     : '{' {tag.nextStatement();} ((switchLabel | NEXT statement) {tag.nextStatement();})* '}' ;
switchLabel     : ('case' pattern guard? | 'default') ':' ;
guard           : 'when' expression ;

tryStatement : 'try' block catchClause* ('finally' block)? END ;
catchClause  : 'catch' ('(' type name? ')')? {tag.keyword(WHEN);} ('when' '(' expression ')')? block ;

// ---- Expressions. Operators form one flat list; precedence is applied as the tree is built.

expression : operand {tag.operator();} (operation {tag.operator();})* END ;

operation
  : binaryOperator operand
  | '..' operand? END
  | '?' expression ':' operand
  | 'is' pattern
  | 'as' {tag.testedType();} boundedType
  | 'with' initializer
  | 'switch' '{' (arm (',' arm?)*)? '}'
  ;
binaryOperator
  : '+' | '-' | '*' | '/' | '%' | '<<' | '>>' | '>>>' | '<' | '>' | '<=' | '>=' | '==' | '!='
  | '&' | '|' | '^' | '&&' | '||' | '??'
  | '=' | '+=' | '-=' | '*=' | '/=' | '%=' | '<<=' | '>>=' | '>>>=' | '&=' | '|=' | '^=' | '??='
  ;
arm @init {patterns.arm();} : pattern guard? ARM_ARROW expression ;

operand @init {tag.operand();}
  : ( simpleName | literal | predefinedType | parenthesized | creation | interpolated | collection
    | typeOperator | checkedExpression | stackAllocation | refValue
    ) {tag.suffix();} ((memberAccess | arguments | elementAccess | postfix) {tag.suffix();})* END
  | unary | cast | lambda | query | declaration
  ;

simpleName    : ID ('::' name)? {tag.typeArguments();} (GENERIC typeArguments)? ;
memberAccess  : ('.' | '?.' | '->') {tag.memberName();} ID {tag.typeArguments();} (GENERIC typeArguments)? ;
elementAccess : IF_NOT_NULL? '[' argument (',' argument)* ']' ;
postfix       : '++' | '--' | '!' ;
arguments     : '(' (argument (',' argument)*)? ')' ;
argument @init {tag.nameBefore(COLON);}
  : (NAMED name ':')? ('out' | 'in')? {tag.argument();} expression
  ;

literal           : NUMBER | CHARACTER | TEXT | 'true' | 'false' | 'null' | 'this' | 'base' ;
interpolated      : TEXT_OPEN hole* TEXT_CLOSE ;
hole              : HOLE_OPEN expression (',' expression)? HOLE_CLOSE ;
parenthesized     : '(' argument (',' argument)* ')' ;
typeOperator      : ('typeof' | 'sizeof') '(' type ')' | 'default' ('(' type ')')? END ;
checkedExpression : ('checked' | 'unchecked' | 'unsafe') '(' expression ')' ;
refValue          : '__refvalue' '(' expression ',' type ')' ;
cast              : CAST '(' type ')' operand ;
declaration       : DECLARE modifier* type designation ;
designation       : name | '(' (designation (',' designation)*)? ')' ;
unary
  : ('+' | '-' | '!' | '~' | '++' | '--' | '^' | '&' | '*' | 'await') operand
  | '..' operand? END
  | 'ref' expression
  | 'throw' expression? END
  ;

creation        : 'new' {tag.createdType();} boundedType? (arguments | sizes rank*)? initializer? END ;
stackAllocation : 'stackalloc' {tag.createdType();} boundedType? sizes? initializer? END ;
sizes           : '[' expression? (',' expression?)* ']' ;
initializer     : '{' (element (',' element?)*)? '}' ;
element @init {tag.element();} : NAMED (name | elementAccess) '=' value | value ;
value           : initializer | expression ;
collection      : '[' (collectionElement (',' collectionElement?)*)? ']' ;
collectionElement @init {tag.collectionElement();} : 'with' arguments | SPREAD? expression ;

lambda
  : (LAMBDA attributeList* | 'static' {tag.lambdaModifiers();}) modifier* {tag.lambdaType();}
    (anonymousMethod | (name | boundedType? parameters) '=>' (block | expression))
  | anonymousMethod
  ;
anonymousMethod : 'delegate' parameters? block ;

query @init {tag.enterQuery();} @after {tag.leaveQuery();}
  : fromClause (clause {tag.queryWord();})* END
  ;
fromClause : 'from' rangeVariable 'in' expression ;
clause
  : fromClause
  | 'let' name '=' expression
  | ('where' | 'select') expression
  | 'join' rangeVariable 'in' expression 'on' expression 'equals' expression ('into' name)? END
  | 'orderby' ordering (',' ordering)* END
  | 'group' expression 'by' expression
  | 'into' name
  ;
rangeVariable @init {tag.nameBefore(IN);} : (NAMED | type) name ;
ordering      : expression ('ascending' | 'descending')? ;

// ---- Patterns

pattern : simplePattern {patterns.combinator();} (('and' | 'or') simplePattern {patterns.combinator();})* END ;

simplePattern @init {patterns.pattern();}
  : 'not' simplePattern
  | 'var' designation
  | ('<' | '<=' | '>' | '>=')? constant
  | SPREAD pattern? END
  | (shape | sequence) {patterns.patternVariable();} (DECLARE designation)?
  ;
constant : operand {patterns.term();} (TERM operation {patterns.term();})* END ;
shape
  : (boundedType positional? | POSITIONAL positional) properties? END
  | properties
  ;
positional : '(' (subpattern (',' subpattern)*)? ')' ;
properties : '{' (subpattern (',' subpattern?)*)? '}' ;
subpattern @init {patterns.subpattern();} : (NAMED name ('.' name)* ':')? pattern ;
sequence   : SEQUENCE '[' (pattern (',' pattern?)*)? ']' ;
