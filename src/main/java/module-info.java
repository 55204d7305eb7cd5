/** The pixrom editor and command line. It is an application, and exports no API. */
@org.jspecify.annotations.NullMarked
module pixrom {
  requires static org.jspecify;
  requires atlantafx.base;
  requires com.google.gson;
  requires info.picocli;
  requires java.desktop;
  requires java.xml;
  requires javafx.controls;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.tables;
  requires org.controlsfx.controls;
  requires org.kordamp.ikonli.javafx;
  requires org.kordamp.ikonli.materialdesign2;
  requires org.objectweb.asm;

  exports pixrom.ui to
      javafx.graphics;

  opens pixrom.cli to
      info.picocli;
}
