package dev.ambit.metadata;

/**
 * The metadata tables, in the order of their numbers (ECMA-335 II.22). A column is a width in
 * bytes, a heap ({@code s}, {@code b}, {@code g}), a table or a {@link Coded} index.
 */
enum Table {
  MODULE("2 s g g g"),
  TYPE_REF("SCOPE s s"),
  TYPE_DEF("4 s s TYPE FIELD METHOD"),
  FIELD_POINTER("FIELD"),
  FIELD("2 s b"),
  METHOD_POINTER("METHOD"),
  METHOD("4 2 2 s b PARAM"),
  PARAM_POINTER("PARAM"),
  PARAM("2 2 s"),
  INTERFACE_IMPL("TYPE_DEF TYPE"),
  MEMBER_REF("MEMBER_PARENT s b"),
  CONSTANT("2 HAS_CONSTANT b"),
  ATTRIBUTE("HAS_ATTRIBUTE ATTRIBUTE_TYPE b"),
  FIELD_MARSHAL("HAS_MARSHAL b"),
  SECURITY("2 HAS_SECURITY b"),
  CLASS_LAYOUT("2 4 TYPE_DEF"),
  FIELD_LAYOUT("4 FIELD"),
  SIGNATURE("b"),
  EVENT_MAP("TYPE_DEF EVENT"),
  EVENT_POINTER("EVENT"),
  EVENT("2 s TYPE"),
  PROPERTY_MAP("TYPE_DEF PROPERTY"),
  PROPERTY_POINTER("PROPERTY"),
  PROPERTY("2 s b"),
  SEMANTICS("2 METHOD HAS_SEMANTICS"),
  METHOD_IMPL("TYPE_DEF METHOD_OR_REF METHOD_OR_REF"),
  MODULE_REF("s"),
  TYPE_SPEC("b"),
  IMPL_MAP("2 FORWARDED s MODULE_REF"),
  FIELD_ADDRESS("4 FIELD"),
  EDIT_LOG("4 4"),
  EDIT_MAP("4"),
  ASSEMBLY("4 2 2 2 2 4 b s s"),
  ASSEMBLY_PROCESSOR("4"),
  ASSEMBLY_OS("4 4 4"),
  ASSEMBLY_REF("2 2 2 2 4 b s s b"),
  ASSEMBLY_REF_PROCESSOR("4 ASSEMBLY_REF"),
  ASSEMBLY_REF_OS("4 4 4 ASSEMBLY_REF"),
  FILE("4 s b"),
  EXPORTED_TYPE("4 4 s s IMPLEMENTATION"),
  RESOURCE("4 4 s IMPLEMENTATION"),
  NESTED_CLASS("TYPE_DEF TYPE_DEF"),
  GENERIC_PARAM("2 2 GENERIC_OWNER s"),
  METHOD_SPEC("METHOD_OR_REF b"),
  CONSTRAINT("GENERIC_PARAM TYPE");

  private final String columns;

  Table(String columns) {
    this.columns = columns;
  }

  String columns() {
    return columns;
  }
}
