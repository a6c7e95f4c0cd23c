package dev.precept.processor.model;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.DiagnosticCollector;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static final String SOURCE =
      """
      package shop;
      import java.util.*;
      public class Shop {
        interface Named {}
        interface Priced extends Named {}
        static class Base implements Named {}
        public static class Item extends Base implements Priced {
          <T extends Comparable<T>> List<T> find(Map<String, ? super int[]> index, long id)
              throws java.io.IOException { return null; }
        }
        static class Closed { public static class Open {} }
        private static class Secret { public static class Open {} }
        @SuppressWarnings({"known", Missing.NAME}) static class HalfTyped {}
      }
      """;

  private static Model model;

  @BeforeAll
  static void analyse() throws IOException {
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    new DiagnosticCollector<>(),
                    List.of("-proc:none"),
                    null,
                    List.of(JavaFileObjects.forSourceString("shop.Shop", SOURCE)));
    task.analyze();
    model = new Model(task.getElements(), task.getTypes());
  }

  @Test
  void hierarchyListsEachSupertypeOnceNearestFirst() {
    assertThat(Hierarchy.of(type("Item")).stream().map(Describe::type).toList())
        .containsExactly("Item", "Base", "Priced", "Object", "Named")
        .inOrder();
  }

  @Test
  void methodIsDescribedByShortNames() {
    assertThat(Describe.method(find())).isEqualTo("Item.find(Map<String, ? super int[]>, long)");
  }

  @Test
  void signatureIsTakenApartThoughItsBoundIsCyclic() {
    assertThat(TypeParts.ofSignature(find()).stream().map(Describe::type).toList())
        .containsAtLeast("Comparable<T>", "List<T>", "String", "int", "long", "IOException");
  }

  @Test
  void flatNameJoinsTheEnclosingTypes() {
    assertThat(Nesting.flatName(type("Closed.Open"))).isEqualTo("Shop_Closed_Open");
  }

  @Test
  void typeIsOnlyAsVisibleAsThoseAroundIt() {
    assertThat(Visibility.isPublic(type("Item"))).isTrue();
    assertThat(Visibility.isPublic(type("Closed.Open"))).isFalse();
    assertThat(Visibility.isReachable(type("Closed.Open"), "shop", model)).isTrue();
    assertThat(Visibility.isReachable(type("Closed.Open"), "other", model)).isFalse();
    assertThat(Visibility.isReachable(type("Secret.Open"), "shop", model)).isFalse();
  }

  @Test
  void unresolvedAnnotationValueIsNoticedAndLeftOut() {
    AnnotationMirror annotation =
        Annotations.find(type("HalfTyped"), "java.lang.SuppressWarnings").orElseThrow();
    assertThat(Annotations.hasUnresolvedValue(annotation)).isTrue();
    assertThat(Annotations.strings(annotation, "value")).containsExactly("known");
  }

  private static ExecutableElement find() {
    return ElementFilter.methodsIn(type("Item").getEnclosedElements()).get(0);
  }

  private static TypeElement type(String nestedName) {
    return model.elements().getTypeElement("shop.Shop." + nestedName);
  }
}
