package dev.precept.processor.permission;

import dev.precept.processor.generate.Step;
import dev.precept.processor.model.Model;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** What the processor and other features see of permissions. */
public final class PermissionFeature {
  private PermissionFeature() {}

  public static List<Step> steps() {
    return List.of(new PermissionStep());
  }

  /** Whether calling the method on a {@code receiver} needs a permission. */
  public static boolean isProtected(ExecutableElement method, TypeElement receiver, Model model) {
    return !new Demands(model).ofCall(method, receiver).isNone();
  }
}
