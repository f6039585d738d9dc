package dev.ambit.metadata;

import dev.ambit.symbols.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A C# 14 {@code extension} block. The compiler puts the members of like blocks in one nested type,
 * and each names a marker type within that, which has the block's type parameters and receiver.
 *
 * @param marker the method whose one parameter is the receiver
 */
record ExtensionBlock(List<TypeParameter> typeParameters, int marker) {

  /** The blocks of a nested type by the names of their markers; none for an ordinary type. */
  static Map<String, ExtensionBlock> in(CompiledAssembly assembly, int group) {
    Metadata metadata = assembly.dll().metadata();
    Map<String, ExtensionBlock> blocks = new HashMap<>();
    if (!new CustomAttributes(metadata, Table.TYPE_DEF, group).has("ExtensionAttribute")) {
      return blocks;
    }
    for (int nesting : metadata.scan(Column.NESTED_OUTER, group)) {
      int type = metadata.get(Column.NESTED_INNER, nesting);
      Metadata.Rows methods = metadata.list(Column.TYPE_METHODS, type, Table.METHOD);
      for (int method = methods.start(); method < methods.end(); method++) {
        if (metadata.is(Column.METHOD_NAME, method, "<Extension>$")) {
          int[] generics =
              metadata.find(Column.GENERIC_OWNER, Coded.GENERIC_OWNER.of(Table.TYPE_DEF, type));
          List<TypeParameter> parameters = new ArrayList<>();
          parameters.addAll(
              TypeReader.parameters(
                  metadata, generics, () -> new TypeReader(assembly, parameters, List.of())));
          blocks.put(
              metadata.string(Column.TYPE_NAME, type), new ExtensionBlock(parameters, method));
        }
      }
    }
    return blocks;
  }
}
