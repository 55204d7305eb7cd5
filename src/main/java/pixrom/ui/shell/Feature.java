package pixrom.ui.shell;

/** One part of the editor. It adds its actions and views to the workbench at start-up. */
@FunctionalInterface
public interface Feature {
  /** Keep this quick: views are handed over as suppliers, and built when first shown. */
  void install(Workbench workbench);
}
