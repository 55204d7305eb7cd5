import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Builds the runtime that jlink.properties describes, and from it a portable archive and this
 * system's installer. {@code mvn -Pinstaller package} runs it in the project's folder.
 */
final class Installer {
  private static final String DESCRIPTION = "Sprite and glyph editor for VGA designs on FPGAs";
  private static final int ICON_SIDE = 256;
  private static final Path JDK = Path.of(System.getProperty("java.home"));
  private static final Path SOURCES = Path.of("src/installer");

  /** Windows knows a newer version of the same product by this, so it must never change. */
  private static final String UPGRADE_CODE = "6f1c1f0e-5a0b-4c59-9d53-7c1b8a0e4d21";

  /** A system, with its file types and the place for samples in its jpackage image. */
  private enum Platform {
    LINUX("deb", "png", "", "lib"),
    WINDOWS("msi", "ico", "", "share"),
    MAC("dmg", "icns", ".app", "Contents/Resources");

    final String installerType;
    final String iconType;
    final String imageSuffix;
    final String shareFolder;

    Platform(String installer, String icon, String suffix, String share) {
      installerType = installer;
      iconType = icon;
      imageSuffix = suffix;
      shareFolder = share;
    }

    static Platform current() {
      String name = System.getProperty("os.name");
      return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }
  }

  private final Platform platform = Platform.current();
  private final Properties jlink = new Properties();
  private final String version;
  private final String name;
  private final String mainClass;
  private final Path libraries;
  private final Path out;
  private final Path work;
  private final Path runtime;
  private final Path image;
  private final Path icon;

  private Installer(String version, Path target) throws IOException {
    try (Reader in = Files.newBufferedReader(Path.of("jlink.properties"))) {
      jlink.load(in);
    }
    String[] launcher = setting("launcher").split("=", 2);
    this.version = version;
    name = launcher[0];
    mainClass = launcher[1];
    libraries = target.resolve("app/lib");
    out = target.resolve("installer");
    work = out.resolve("work");
    runtime = work.resolve("runtime");
    image = out.resolve(name + platform.imageSuffix);
    icon = work.resolve(name + "." + platform.iconType);
  }

  /** The arguments are the version and Maven's build folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    new Installer(args[0], Path.of(args[1])).build();
  }

  private void build() throws IOException, InterruptedException {
    delete(out);
    Files.createDirectories(work);
    writeIcon();
    link();
    archiveClasses();
    makeImage();
    addSamplesAndLicences(image.resolve(platform.shareFolder));
    if (platform == Platform.MAC) {
      signAgain();
    }
    makePortableArchive();
    makeInstaller();
    delete(work);
    System.out.println("The installer and the portable archive are in " + out);
  }

  private String setting(String key) {
    String value = jlink.getProperty(key);
    if (value == null) {
      throw new IllegalStateException("jlink.properties has no '" + key + "'");
    }
    return value.strip();
  }

  private void link() throws IOException, InterruptedException {
    run(
        tool(JDK, "jlink"),
        List.of("--module-path", libraries, "--output", runtime),
        List.of("--add-modules", setting("modules").replace(" ", "")),
        List.of("--launcher", setting("launcher")),
        setting("options").isEmpty() ? List.of() : List.of(setting("options").split("\\s+")));
  }

  /** Stores the classes that a rehearsal loads as the runtime's default class-data archive. */
  private void archiveClasses() throws IOException, InterruptedException {
    boolean needsScreen = platform == Platform.LINUX && System.getenv("DISPLAY") == null;
    boolean canDraw = !needsScreen || Files.isExecutable(Path.of("/usr/bin/xvfb-run"));
    if (!canDraw) {
      System.out.println("With no display and no xvfb-run, the editor will be slower to start.");
    }
    Path classes = work.resolve("class-list");
    List<Object> java = List.of(tool(runtime, "java"), "@src/launch/editor.options");
    run(
        needsScreen && canDraw ? List.of("xvfb-run", "--auto-servernum") : List.of(),
        java,
        List.of("-XX:DumpLoadedClassList=" + classes, "--module", "pixrom/pixrom.app.Rehearsal"),
        canDraw ? List.of("cli", "editor") : List.of("cli"));
    run(java, "-Xshare:dump", "-XX:SharedClassListFile=" + classes, "--module", mainClass);
  }

  private void makeImage() throws IOException, InterruptedException {
    List<Object> options = new ArrayList<>();
    List<String> tuning =
        Files.readAllLines(Path.of("src/launch/editor.options")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    tuning.forEach(line -> options.addAll(List.of("--java-options", line)));
    if (platform == Platform.WINDOWS) {
      // Every command shares this launcher, and check needs the optimising compiler.
      String properties =
          "win-console=true\njava-options="
              + String.join(" ", tuning)
              + " -XX:TieredStopAtLevel=4\n";
      Path console = Files.writeString(work.resolve("console.properties"), properties);
      options.addAll(List.of("--add-launcher", name + "-console=" + console));
    }
    if (platform == Platform.MAC) {
      options.addAll(List.of("--file-associations", fileType()));
    }
    jpackage("app-image", "--runtime-image", runtime, "--module", mainClass, options);
    if (platform == Platform.LINUX) {
      Path launcher = image.resolve("bin").resolve(name);
      String script = Files.readString(SOURCES.resolve("linux/launcher.sh"));
      Files.writeString(launcher, script.replace("MAIN_CLASS", mainClass));
      copy(Path.of("src/launch"), image.resolve("lib/launch"));
    }
    if (platform == Platform.WINDOWS) {
      copy(SOURCES.resolve("windows"), image.resolve("bin"));
    }
  }

  private void addSamplesAndLicences(Path share) throws IOException {
    for (String folder : List.of("samples", "palettes", "docs")) {
      copy(Path.of(folder), share.resolve(folder));
    }
    Path licences = Files.createDirectories(share.resolve("licenses"));
    Files.copy(Path.of("LICENSE"), licences.resolve("pixrom.txt"));
    Files.copy(SOURCES.resolve("THIRD-PARTY.txt"), licences.resolve("THIRD-PARTY.txt"));
    Files.copy(runtime.resolve("legal/java.base/LICENSE"), licences.resolve("OpenJDK.txt"));
    copyFromJar("ikonli-core-*.jar", "META-INF/LICENSE", licences.resolve("Apache-2.0.txt"));
    copyFromJar(
        "commonmark-[0-9]*.jar", "META-INF/LICENSE.txt", licences.resolve("commonmark-java.txt"));
  }

  private void copyFromJar(String library, String entry, Path to) throws IOException {
    try (var jars = Files.newDirectoryStream(libraries, library);
        FileSystem jar = FileSystems.newFileSystem(jars.iterator().next())) {
      Files.copy(jar.getPath(entry), to);
    }
  }

  /**
   * jpackage seals the bundle as it makes it, and macOS calls one "damaged" if files were added
   * since. JDK 17's jpackage cannot be given those files, so this seals the bundle anew, last of
   * all.
   */
  private void signAgain() throws IOException, InterruptedException {
    run("codesign", "--force", "--deep", "--sign", "-", image);
    run("codesign", "--verify", "--deep", "--strict", "--verbose", image);
  }

  private void makePortableArchive() throws IOException, InterruptedException {
    String system = platform.name().toLowerCase(Locale.ROOT) + "-" + System.getProperty("os.arch");
    String type = platform == Platform.WINDOWS ? ".zip" : ".tar.gz";
    Path archive = out.resolve(name + "-" + version + "-" + system + type);
    // Only Windows's own tar writes zip files, and Git's may come first on the PATH.
    String tar =
        platform == Platform.WINDOWS ? System.getenv("SystemRoot") + "\\System32\\tar" : "tar";
    run(tar, "-a", "-c", "-f", archive, "-C", out, image.getFileName());
  }

  private void makeInstaller() throws IOException, InterruptedException {
    List<Object> options =
        switch (platform) {
          case LINUX -> List.of("--resource-dir", SOURCES.resolve("linux"), "--linux-shortcut");
          case WINDOWS ->
              List.of(
                  List.of("--resource-dir", wixWithPath(), "--win-upgrade-uuid", UPGRADE_CODE),
                  List.of("--win-menu", "--win-menu-group", name, "--win-per-user-install"));
          case MAC -> List.of();
        };
    jpackage(
        platform.installerType,
        List.of("--app-image", image, "--license-file", "LICENSE"),
        List.of("--file-associations", fileType()),
        options);
  }

  private Path fileType() throws IOException {
    return Files.write(
        work.resolve("file-type.properties"),
        List.of(
            "extension=pixrom",
            "mime-type=application/x-pixrom",
            "description=pixrom project",
            "icon=" + icon.toString().replace(File.separatorChar, '/')));
  }

  /** jpackage cannot change the PATH, so this adds that to a copy of its own WiX template. */
  private Path wixWithPath() throws IOException {
    String template =
        Files.readString(
            Path.of(URI.create("jrt:/jdk.jpackage/jdk/jpackage/internal/resources/main.wxs")));
    String component =
        """
        <Component Id="PathEntry" Guid="0b6f3c52-8e7d-4f0a-b1c4-2d9a5e7f6a13" Directory="INSTALLDIR">
          <RegistryValue Root="HKCU" Key="Software\\pixrom" Name="OnPath" Type="integer" Value="1"
              KeyPath="yes"/>
          <Environment Id="Path" Name="PATH" Value="[INSTALLDIR]bin" Action="set" Part="last"/>
        </Component>
        """;
    if (!template.contains("</Feature>")) {
      throw new IllegalStateException("this JDK's main.wxs has no feature to add the PATH to");
    }
    Path resources = Files.createDirectory(work.resolve("wix"));
    Files.writeString(
        resources.resolve("main.wxs"), template.replace("</Feature>", component + "</Feature>"));
    return resources;
  }

  private void jpackage(String type, Object... options) throws IOException, InterruptedException {
    run(
        List.of(tool(JDK, "jpackage"), "--type", type, "--dest", out, "--icon", icon),
        List.of("--name", name, "--app-version", version, "--vendor", name),
        List.of("--description", DESCRIPTION),
        List.of(options));
  }

  /** Enlarges the window's icon. Both ICO and ICNS can hold a PNG behind a short header. */
  private void writeIcon() throws IOException {
    BufferedImage small = ImageIO.read(new File("src/main/resources/pixrom/ui/widget/icon.png"));
    BufferedImage large = new BufferedImage(ICON_SIDE, ICON_SIDE, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = large.createGraphics();
    pen.drawImage(small, 0, 0, ICON_SIDE, ICON_SIDE, null);
    pen.dispose();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(large, "png", png);
    ByteBuffer file = ByteBuffer.allocate(png.size() + 32);
    if (platform == Platform.WINDOWS) {
      // One picture; a width and height of 0 mean 256; one plane of 32 bits; its size and place.
      file.order(ByteOrder.LITTLE_ENDIAN).putShort((short) 0).putShort((short) 1);
      file.putShort((short) 1).putInt(0).putShort((short) 1).putShort((short) 32);
      file.putInt(png.size()).putInt(file.position() + Integer.BYTES);
    }
    if (platform == Platform.MAC) {
      file.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(png.size() + 16);
      file.put("ic08".getBytes(StandardCharsets.US_ASCII)).putInt(png.size() + 8);
    }
    file.put(png.toByteArray());
    Files.write(icon, Arrays.copyOf(file.array(), file.position()));
  }

  private static Path tool(Path home, String tool) {
    return home.resolve("bin").resolve(tool);
  }

  /** Runs a command whose words may be grouped in lists. */
  private static void run(Object... words) throws IOException, InterruptedException {
    List<String> command = flatten(List.of(words)).toList();
    System.out.println(String.join(" ", command));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException(command.get(0) + " failed");
    }
  }

  private static Stream<String> flatten(Object word) {
    return word instanceof List<?> group
        ? group.stream().flatMap(Installer::flatten)
        : Stream.of(word.toString());
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          // Unlike Files.delete, this also removes a read-only file on Windows.
          if (!file.toFile().delete()) {
            throw new IOException("cannot delete " + file);
          }
        }
      }
    }
  }
}
