package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyFileTest {
  private static final String SAMPLE = "format-1.ini";

  @TempDir Path folder;

  @Test
  void theFirstReleasesSampleStillMeansTheSame() throws IOException {
    try (InputStream in = getClass().getResourceAsStream(SAMPLE)) {
      assertIsSample(Policy.load(SAMPLE, in));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyUnicodeEncodingIsReadWithOrWithoutAMark(String charset) throws IOException {
    for (String mark : List.of("", "\ufeff", "\ufeff\ufeff")) {
      assertIsSample(Policy.load(save((mark + sample()).getBytes(Charset.forName(charset)))));
    }
  }

  static Stream<Arguments> habits() {
    return Stream.of(
        arguments("\n", "\r\n"),
        arguments("\n", "\r"),
        arguments("\n", "\r\r\n"),
        arguments("\n", " \t\u00a0\n"),
        arguments("\n", "\n\t "),
        arguments("\n", " # note\n"),
        arguments("\n", "\n\n; note\n"),
        arguments("\\s+\\z", ""),
        arguments("\\z", "\u001a"),
        arguments("\\[roles]", "[ ROLES ]"),
        arguments("\\[claims]", "\ufeff[Claims]# joined with cat"),
        arguments(" += ", "="),
        arguments(" = ", "\u00a0=\u200b\u3000"),
        arguments("ledger:read", ",ledger:read,,"),
        arguments("Regional Director =", "Regional\u00a0 Director ="),
        arguments("@sales", "@ sales"),
        arguments("age:adult", "age : adult"),
        arguments("auditor = ", "[roles]\nauditor =\n  "));
  }

  @ParameterizedTest
  @MethodSource("habits")
  void aFileAsPeopleSaveItReadsAsACleanOne(String pattern, String habit) throws IOException {
    String changed = sample().replaceAll(pattern, habit);
    assertThat(changed).isNotEqualTo(sample());
    assertIsSample(Policy.load(save(changed.getBytes(UTF_8))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Chef d’équipe", "Отдел продаж", "営業", "برنامه\u200cنویس", "👩\u200d🎨"})
  void aRoleIsNamedInAnyScriptWithoutQuotes(String role) throws IOException {
    Policy policy = Policy.load(save(("[roles]\n" + role + " = read").getBytes(UTF_16LE)));
    assertThat(Checks.has(Checks.withRole(policy, role), "read")).isTrue();
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("", 1, "the policy is empty"),
        arguments("a = read", 1, "is in no section"),
        arguments("\n[role]", 2, "did you mean \"roles\"?"),
        arguments("[users]", 1, "unknown section \"users\""),
        arguments("[roles", 1, "no section heading"),
        arguments("[roles] a = read", 1, "no section heading"),
        arguments("[roles]\na: read", 2, "has no ="),
        arguments("[roles]\na = read,\nwrite", 3, "indent this line"),
        arguments("[roles]\na = read\n  write", 3, "with a comma"),
        arguments("[roles]\na = read,\n[claims]\n  write", 4, "has no ="),
        arguments("[roles]\n= read", 2, "a name is missing"),
        arguments("[roles]\na = @", 2, "a name is missing"),
        arguments("[roles]\n\"\" = read", 2, "blank name"),
        arguments("[roles]\r\na =\r\n\r\na = read", 4, "already defined on line 2"),
        arguments("[roles]\nsales =\nb = read,\n @sale", 4, "did you mean \"sales\"?"),
        arguments("[roles]\na = @a", 2, "\"a\" -> \"a\""),
        arguments("[roles]\na = @b\nb = @c\nc = @b", 4, "\"c\" -> \"b\" -> \"c\""),
        arguments("[roles]\na = read write", 2, "put a comma"),
        arguments("[roles]\na = read; write", 2, "separate names with commas"),
        arguments("[roles]\na = read#own", 2, "put a space before a comment"),
        arguments("[roles]\na, b = read", 2, "a line of its own"),
        arguments("[roles]\na = read, b = write", 2, "a line of its own"),
        arguments("[roles]\na = *, !read", 2, "only grants"),
        arguments("[roles]\na = *, -read", 2, "only grants"),
        arguments("[roles]\na = read\na += write", 3, "no +="),
        arguments("[roles]\na = [read]", 2, "remove it"),
        arguments("[roles]\na = 'read'", 2, "double quotes"),
        arguments("[roles]\na = read, \\", 2, "remove it"),
        arguments("[roles]\na = re\u200bad", 2, "\\u200b"),
        arguments("[roles]\na = \"read, write\"", 2, "quotes a whole list"),
        arguments("[roles]\na = \u201cread\u201d", 2, "remove it"),
        arguments("[roles]\na = read\u3001write", 2, "remove it"),
        arguments("[roles]\na = \"read", 2, "closing"),
        arguments("[roles]\na = \"read\" write", 2, "put a comma"),
        arguments("[roles]\n\"a\" b = read", 2, "= must follow"),
        arguments("[roles]\na = re*", 2, "not a valid wildcard"),
        arguments("[roles]\na = raed", 2, "did you mean \"read\"?"),
        arguments("[roles]\na = read:*", 2, "matches no permission"),
        arguments("[claims]\nage = read", 2, "type:value"),
        arguments("[claims]\nhttps://x/y:z = read", 2, "looks like a URL"),
        arguments("[claims]\na:b = read\na : b = write", 3, "already defined on line 2"),
        arguments("[roles]\nr =\n[claims]\na:b = @r", 4, "cannot inherit"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsRefusedWithItsFileAndLine(String text, int line, String words) throws IOException {
    Path file = save(text.getBytes(UTF_8));
    PolicyException refusal =
        assertThrows(PolicyException.class, () -> Policy.load(file, Catalog.of("read", "write")));
    assertThat(refusal).hasMessageThat().startsWith(file + ":" + line + ": ");
    assertThat(refusal).hasMessageThat().contains(words);
    assertThat(refusal.file()).hasValue(file.toString());
    assertThat(refusal.line()).hasValue(line);
  }

  @Test
  void bytesThatAreNotTextAreRefusedAtTheirLine() throws IOException {
    assertThat(refusalOf(save("[roles]\r\né = a".getBytes(ISO_8859_1))))
        .endsWith(":2: this line is not valid UTF-8 text; save the file as UTF-8");
    byte[] whole = "[roles]\n\na = read".getBytes(UTF_16LE);
    assertThat(refusalOf(save(Arrays.copyOf(whole, whole.length - 1))))
        .contains(":3: this line is not valid UTF-16LE");
  }

  @Test
  void whatCannotBeReadIsRefusedByName() {
    assertThat(refusalOf(folder.resolve("gone.ini"))).contains("gone.ini: there is no file");
    assertThat(refusalOf(folder)).contains("cannot be read");
    assertThat(assertThrows(PolicyException.class, () -> Policy.load("gone.ini", null)))
        .hasMessageThat()
        .startsWith("gone.ini: the stream is null");
  }

  @Test
  void damagedFilesAreReadOrRefusedButNeverCrash() throws IOException {
    Random random = new Random(7);
    byte[] syntax = "\"=#;[]@:,*\\ \n\0".getBytes(UTF_8);
    byte[] clean = sample().getBytes(UTF_8);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      byte[] bytes = Arrays.copyOf(clean, 1 + random.nextInt(clean.length));
      for (int i = 0; i < round % 4; i++) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? syntax[random.nextInt(syntax.length)] : (byte) random.nextInt();
      }
      try {
        Policy.load("damaged.ini", new ByteArrayInputStream(bytes));
      } catch (PolicyException refusal) {
        assertThat(refusal).hasMessageThat().matches("damaged\\.ini:\\d+: .+; .+");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }

  private static void assertIsSample(Policy policy) {
    Authorizer authorizer = new Authorizer(policy);
    String manager = "customer:read|customer:create|customer:delete";
    String director = manager + "|ledger:read|report:q1|café:open";
    Map<Subject.Builder, String> expected =
        Map.of(
            authorizer.subject("a").roles("sales"), "customer:read|customer:create",
            authorizer.subject("b").roles("manager"), manager,
            authorizer.subject("c").roles("Regional Director"), director,
            authorizer.subject("d").roles("a=b, \"c\""), director + "|doc#edit|@mention|two words",
            authorizer.subject("e").roles("guest").claim("age", "adult"), "gallery:view",
            authorizer.subject("f").claim("scope", "files:read"), "file:read",
            authorizer.subject("g").claim("https://example.com/tier", "gold"), "lounge:bar");
    List<String> all =
        expected.values().stream().flatMap(PolicyFileTest::names).distinct().toList();
    expected.forEach(
        (who, granted) ->
            assertThat(all.stream().filter(name -> Checks.has(who.signIn(), name)).toList())
                .containsExactlyElementsIn(names(granted).toList()));
    assertThat(Checks.has(Checks.withRole(policy, "root"), "anything")).isTrue();
  }

  private static Stream<String> names(String joined) {
    return Arrays.stream(joined.split("\\|"));
  }

  private static String sample() throws IOException {
    try (InputStream in = PolicyFileTest.class.getResourceAsStream(SAMPLE)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private Path save(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("policy.ini"), bytes);
  }

  private static String refusalOf(Path file) {
    return assertThrows(PolicyException.class, () -> Policy.load(file)).getMessage();
  }
}
