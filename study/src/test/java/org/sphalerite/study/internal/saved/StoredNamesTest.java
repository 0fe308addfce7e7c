package org.sphalerite.study.internal.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sphalerite.study.internal.points.ScanOutline;

/**
 * A folder stores records by the names of their fields, and reads a field that it lacks as 0 or
 * null. So a change that fails this test needs a migration of the stored folders. Kept objects are
 * left out, since only the release that made them counts them again.
 */
class StoredNamesTest {
  private final Set<String> fields = new TreeSet<>();
  private final Set<String> constants = new TreeSet<>();

  @Test
  void noStoredFieldChangesAndNoConstantGoes() throws Exception {
    walk("outline", ScanOutline.class);
    walk("result", SavedPoint.class);
    Path list = Path.of(StoredNamesTest.class.getResource("/scans/names.txt").toURI());
    List<String> stored = Files.readAllLines(list);

    assertThat(fields)
        .containsExactlyInAnyOrderElementsOf(
            stored.stream().filter(line -> !line.contains(" = ")).toList());
    assertThat(constants)
        .containsAll(stored.stream().filter(line -> line.contains(" = ")).toList());
  }

  private void walk(String path, Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      walk(
          path + (generic.getRawType() == Map.class ? "{}" : "[]"),
          arguments[arguments.length - 1]);
    } else if (type instanceof Class<?> record && record.isRecord()) {
      for (RecordComponent field : record.getRecordComponents()) {
        // The chosen region is one of the regions.
        if (field.getName().equals("chosen")) {
          fields.add(path + ".chosen");
        } else {
          walk(path + "." + field.getName(), field.getGenericType());
        }
      }
    } else if (type instanceof Class<?> choice && choice.isEnum()) {
      Stream.of(choice.getEnumConstants())
          .forEach(each -> constants.add(path + " = " + ((Enum<?>) each).name()));
    } else {
      fields.add(path + ": " + ((Class<?>) type).getSimpleName());
    }
  }
}
