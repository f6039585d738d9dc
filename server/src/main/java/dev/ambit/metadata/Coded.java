package dev.ambit.metadata;

import static dev.ambit.metadata.Table.ASSEMBLY;
import static dev.ambit.metadata.Table.ASSEMBLY_REF;
import static dev.ambit.metadata.Table.CONSTRAINT;
import static dev.ambit.metadata.Table.EVENT;
import static dev.ambit.metadata.Table.EXPORTED_TYPE;
import static dev.ambit.metadata.Table.FIELD;
import static dev.ambit.metadata.Table.FILE;
import static dev.ambit.metadata.Table.GENERIC_PARAM;
import static dev.ambit.metadata.Table.INTERFACE_IMPL;
import static dev.ambit.metadata.Table.MEMBER_REF;
import static dev.ambit.metadata.Table.METHOD;
import static dev.ambit.metadata.Table.METHOD_SPEC;
import static dev.ambit.metadata.Table.MODULE;
import static dev.ambit.metadata.Table.MODULE_REF;
import static dev.ambit.metadata.Table.PARAM;
import static dev.ambit.metadata.Table.PROPERTY;
import static dev.ambit.metadata.Table.RESOURCE;
import static dev.ambit.metadata.Table.SECURITY;
import static dev.ambit.metadata.Table.SIGNATURE;
import static dev.ambit.metadata.Table.TYPE_DEF;
import static dev.ambit.metadata.Table.TYPE_REF;
import static dev.ambit.metadata.Table.TYPE_SPEC;

import com.google.common.collect.ImmutableList;

/** The indexes whose low bits choose among several tables (ECMA-335 II.24.2.6). */
enum Coded {
  TYPE(2, TYPE_DEF, TYPE_REF, TYPE_SPEC),
  HAS_CONSTANT(2, FIELD, PARAM, PROPERTY),
  HAS_ATTRIBUTE(
      5,
      METHOD,
      FIELD,
      TYPE_REF,
      TYPE_DEF,
      PARAM,
      INTERFACE_IMPL,
      MEMBER_REF,
      MODULE,
      SECURITY,
      PROPERTY,
      EVENT,
      SIGNATURE,
      MODULE_REF,
      TYPE_SPEC,
      ASSEMBLY,
      ASSEMBLY_REF,
      FILE,
      EXPORTED_TYPE,
      RESOURCE,
      GENERIC_PARAM,
      CONSTRAINT,
      METHOD_SPEC),
  HAS_MARSHAL(1, FIELD, PARAM),
  HAS_SECURITY(2, TYPE_DEF, METHOD, ASSEMBLY),
  MEMBER_PARENT(3, TYPE_DEF, TYPE_REF, MODULE_REF, METHOD, TYPE_SPEC),
  HAS_SEMANTICS(1, EVENT, PROPERTY),
  METHOD_OR_REF(1, METHOD, MEMBER_REF),
  FORWARDED(1, FIELD, METHOD),
  IMPLEMENTATION(2, FILE, ASSEMBLY_REF, EXPORTED_TYPE),
  /** Its first two tags are unused. */
  ATTRIBUTE_TYPE(3, MODULE, MODULE, METHOD, MEMBER_REF),
  SCOPE(2, MODULE, MODULE_REF, ASSEMBLY_REF, TYPE_REF),
  GENERIC_OWNER(1, TYPE_DEF, METHOD);

  private final int bits;
  private final ImmutableList<Table> tables;

  Coded(int bits, Table... tables) {
    this.bits = bits;
    this.tables = ImmutableList.copyOf(tables);
  }

  Table table(int index) {
    int tag = index & ((1 << bits) - 1);
    if (tag >= tables.size()) {
      throw MalformedException.damaged();
    }
    return tables.get(tag);
  }

  int row(int index) {
    return index >>> bits;
  }

  int of(Table table, int row) {
    return row << bits | tables.indexOf(table);
  }

  @SuppressWarnings("EnumOrdinal") // The ordinal of a table is its number in the file.
  int width(int[] rowCounts) {
    for (int i = 0; i < tables.size(); i++) {
      if (rowCounts[tables.get(i).ordinal()] >= 1 << (16 - bits)) {
        return 4;
      }
    }
    return 2;
  }
}
