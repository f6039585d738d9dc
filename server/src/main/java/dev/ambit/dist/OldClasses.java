package dev.ambit.dist;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A step of the build. Java leaves classes that have no stack maps out of a linked {@link
 * ClassArchive}, and picocli's have none, so every command would load and verify them anew. This
 * adds the maps, and changes no instruction.
 */
public final class OldClasses {
  private static final int FIRST_TO_NEED_STACK_MAPS = ClassFile.JAVA_7_VERSION;

  private OldClasses() {}

  /** Rewrites the jar that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Path jar = Path.of(arguments[0]);
    Map<String, byte[]> renewed = renewedIn(jar);
    try (FileSystem entries = FileSystems.newFileSystem(jar)) {
      for (Map.Entry<String, byte[]> each : renewed.entrySet()) {
        Files.write(entries.getPath(each.getKey()), each.getValue());
      }
    }
  }

  private static Map<String, byte[]> renewedIn(Path jar) throws IOException {
    Map<String, byte[]> renewed = new HashMap<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()});
        FileSystem entries = FileSystems.newFileSystem(jar);
        Stream<Path> paths = Files.walk(entries.getPath("/"))) {
      ClassFile format =
          ClassFile.of(
              ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
              ClassFile.ClassHierarchyResolverOption.of(
                  ClassHierarchyResolver.ofResourceParsing(loader).cached()));
      for (Path path : paths.filter(each -> each.toString().endsWith(".class")).toList()) {
        ClassModel model = format.parse(path);
        if (model.majorVersion() < FIRST_TO_NEED_STACK_MAPS) {
          renewed.put(path.toString(), withStackMaps(format, model));
        }
      }
    }
    return renewed;
  }

  private static byte[] withStackMaps(ClassFile format, ClassModel model) {
    ClassTransform version =
        (builder, element) ->
            builder.with(
                element instanceof ClassFileVersion
                    ? ClassFileVersion.of(FIRST_TO_NEED_STACK_MAPS, 0)
                    : element);
    byte[] bytes =
        format.transformClass(
            model,
            version.andThen(ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)));
    List<VerifyError> errors = format.verify(bytes);
    if (!errors.isEmpty()) {
      throw errors.getFirst();
    }
    return bytes;
  }
}
