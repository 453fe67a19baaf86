package org.tandemnlp.workbench.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** The page in headless Chromium. Screenshots are left in target/screenshots. */
class BrowserTest {
  private static final int PATIENCE_SECONDS = 60;

  private static House house;
  private static ChromeDriver browser;
  private @Nullable House own;

  /** Without a path, Selenium would download a browser. */
  private static File program(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("The browser profile needs " + name + " on the PATH."));
  }

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    house = new House(folder, "127.0.0.1", true);
    ChromeOptions options = new ChromeOptions().setBinary(program("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build(),
            options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    house.close();
  }

  @BeforeEach
  void widen() {
    resize(1100);
  }

  private static void openHouse() {
    browser.get(house.server.url() + "#try");
    await("#samples", "light the hall");
  }

  /** A script error, a missing file and a breach of the content policy all reach this log. */
  @AfterEach
  void nothingWentWrong() {
    browser.executeScript("sessionStorage.clear()");
    browser.get("about:blank");
    if (own != null) {
      own.close();
      assertThat(own.faults).isEmpty();
    }
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(house.faults).isEmpty();
  }

  private static void resize(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 640, "deviceScaleFactor", 1, "mobile", false));
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  /** Of the elements that show, read in one step since the page may redraw at any time. */
  private static List<String> texts(String selector) {
    Object found =
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility()).map(e => e.textContent)",
            selector);
    return ((List<?>) found).stream().map(String::valueOf).toList();
  }

  private static void await(String selector, String text) {
    long end = System.nanoTime() + PATIENCE_SECONDS * 1_000_000_000L;
    while (texts(selector).stream().noneMatch(found -> found.contains(text))) {
      assertThat(System.nanoTime())
          .as("%s has %s, not %s", selector, texts(selector), text)
          .isLessThan(end);
      new Actions(browser).pause(50).perform();
    }
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void pressShifted(CharSequence... keys) {
    new Actions(browser).keyDown(Keys.SHIFT).sendKeys(keys).keyUp(Keys.SHIFT).perform();
  }

  private static void awaitFocus(String selector) {
    await(selector + ":focus", "");
  }

  /** Serves a corpus of the test's own, with no model. */
  private House visit(Path corpus) {
    own = new House(corpus, "127.0.0.1", null, null);
    browser.get(own.server.url());
    return own;
  }

  private static void pointAt(String selector, String text) {
    new Actions(browser)
        .moveToElement(
            browser.findElements(By.cssSelector(selector)).get(texts(selector).indexOf(text)))
        .perform();
  }

  private static void photograph(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "screenshots"));
    Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
  }

  @Test
  void showsTheMeaningAsItIsTypedAndTiesItToTheWords() throws IOException {
    openHouse();
    press("dim the kitchen gently to 9");
    await("#said", "dim the kitchen to 9");
    assertThat(texts("#meaning")).containsExactly("dim(kitchen, 9)");
    assertThat(find("#confidence").getText()).endsWith("%");
    assertThat(texts("#tree .unexplained")).contains("gently");
    assertThat(texts("#doubts li")).contains("No example has the word \"gently\".");
    assertThat(texts("#gauge.doubtful")).hasSize(1);
    assertThat(texts("#readings .lacks")).hasSize(texts("#readings li").size() - 1);

    pointAt("#tree .word", "9");
    assertThat(texts("#tree .node.lit text")).containsExactly("9");
    assertThat(texts("#meaning .lit")).containsExactly("9");
    pointAt("#tree .node text", "kitchen");
    assertThat(texts("#tree .word.lit")).singleElement().asString().contains("kitchen");
    photograph("try");

    String runnerUp = texts("#readings code").get(1);
    find("#readings li:nth-child(2) button").click();
    assertThat(texts("#meaning")).containsExactly(runnerUp).doesNotContain("dim(kitchen, 9)");
  }

  @Test
  void leadsFromAWordToItsRules() {
    openHouse();
    press("darken the attic");
    await("#said", "darken the attic");
    press(Keys.TAB, Keys.TAB);
    await("#why", "For: ");
    press(Keys.TAB, Keys.ENTER);
    await("#found h2", "Learned rules");
    assertThat(find("#query").getDomProperty("value")).isEqualTo("darken");
    assertThat(texts("#found .rule:not(.label)")).allMatch(rule -> rule.contains("off("));
  }

  @Test
  void labelsBareSentencesByKeyboardAlone(@TempDir Path folder) throws IOException {
    House bare = visit(folder.resolve("new.tsv"));
    awaitFocus("#pasted");
    press("play Hey Jude\nplay some jazz\nhello there\nplay Let It Be", Keys.TAB, Keys.ENTER);
    awaitFocus("#card input");
    press("play", Keys.ENTER, Keys.RIGHT, Keys.RIGHT);
    pressShifted(Keys.RIGHT);
    press(Keys.ENTER, "song", Keys.ENTER);
    browser.navigate().refresh();
    await("#card .taken", "Jude");
    press(Keys.ENTER, Keys.ENTER);
    await("#state", "up to date");
    browser.navigate().refresh();
    await("#guesses", "play");
    photograph("label");
    for (int left = 3; left > 0; left--) {
      String sentence = texts("#card .words").get(0);
      switch (sentence) {
        case "hello there" -> press("n");
        case "play some jazz" -> press(Keys.LEFT, Keys.ENTER, "genre", Keys.ENTER, Keys.ENTER);
        default -> press(Keys.ENTER);
      }
      await("#step", sentence);
      await(left > 1 ? "#card .words:focus" : "#no-card", "");
      while (texts("#card .words").contains(sentence)) {
        new Actions(browser).pause(20).perform();
      }
    }
    assertThat(bare.corpus)
        .content()
        .contains("play Hey Jude\t{\"name\": \"play\", \"arguments\": {\"song\": \"Hey Jude\"}}")
        .contains("\"genre\": \"jazz\"", "hello there\t-", "play Let It Be\t{");
    find("#undo").click();
    await("#card", "What does this mean");
  }

  @Test
  void correctsFromTryAndFollowsTheFile(@TempDir Path folder) throws IOException {
    Path corpus = visit(Files.writeString(folder.resolve("c.tsv"), House.PAIRS)).corpus;
    await("#samples", "light the hall");
    find("#sentence").sendKeys("Light the hall.");
    await("#tree", ".");
    press(Keys.TAB, Keys.ENTER);
    awaitFocus("#pair .text");
    press(Keys.END, Keys.BACK_SPACE.toString().repeat("hall)".length()), "attic");
    await("#pair .verdict mark", "");
    browser.navigate().refresh();
    awaitFocus("#pair .text");
    press(Keys.END, ")", Keys.ENTER);
    await("#step", "Corrected");
    assertThat(corpus).hasContent(House.PAIRS.replace("on(hall)", "on(attic)"));

    find("nav a[href='#corpus']").click();
    Files.writeString(corpus, House.PAIRS + "dim the hall to 4!\tdim(hall, 5)\n");
    await("#filters", "Contradictions 2");
    await(".notice", "no longer has 1 pair");
    photograph("corpus");
    find(".notice button").click();
    await("#step", "Restored");
    find("#search").sendKeys("hall, 5");
    await("#listed", "1 row.");
    press(Keys.DOWN, Keys.TAB, Keys.ENTER);
    await("#listed", "0 rows");
    assertThat(corpus).hasContent(House.PAIRS.replace("on(hall)", "on(attic)"));
  }

  @Test
  void aFailedSaveKeepsTheDraftAndThePageGoesOn(@TempDir Path folder) throws IOException {
    House bare = visit(Files.writeString(folder.resolve("s.txt"), "stop it\n"));
    awaitFocus("#card input");
    browser.executeScript("window.real = fetch; window.fetch = () => Promise.reject(new Error())");
    press("stop", Keys.ENTER, Keys.ENTER);
    await("#card-fault", "does not answer");
    await("#trouble", "does not answer");
    browser.executeScript("window.fetch = real");
    await("#trouble[hidden] ~ #standing", "0 labelled");
    press(Keys.ENTER);
    await("#size", "1 labelled");
    assertThat(bare.corpus).content().contains("stop it\t{\"name\": \"stop\"");
  }

  @Test
  void sentencesAndMeaningsStayText() {
    openHouse();
    press("show a <b>notice");
    await("#tree", "notice");
    assertThat(texts("#meaning")).containsExactly("show(\"<img src=x>\")");
    assertThat(String.join("", texts("#tree .word"))).contains("<b>");
    assertThat(browser.findElements(By.cssSelector("main img, #tree b"))).isEmpty();
    find("nav a[href='#rules']").click();
    await("#found", "dim(");
    press("show");
    await("#count", " of ");
    await("#found mark", "show");
    assertThat(texts("#found")).singleElement().asString().doesNotContain("dim(");
    assertThat(browser.findElements(By.cssSelector("main img"))).isEmpty();
  }

  @Test
  void fitsANarrowScreen() throws IOException {
    resize(340);
    openHouse();
    press("please dim the kitchen ever so very gently and slowly to 9");
    await("#said", "to 9");
    press(Keys.TAB, Keys.TAB, Keys.DOWN, Keys.DOWN);
    assertThat(texts("#tree .outline .lit .sentence")).containsExactly("9 ");
    assertThat(
            browser.executeScript(
                "const [part, why] = ['.outline .lit', '#why'].map(s => document.querySelector(s).getBoundingClientRect());"
                    + "return part.top >= 0 && part.bottom <= why.top && why.bottom <= innerHeight + 1"))
        .isEqualTo(true);
    photograph("narrow");
    Map<String, String> parts =
        Map.of("try", "#tree", "rules", "#found", "corpus", "#rows", "label", "#no-card");
    for (String view : parts.keySet()) {
      find("nav a[href='#" + view + "']").click();
      await(parts.getOrDefault(view, ""), "e");
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .as(view)
          .isLessThanOrEqualTo(340);
    }
  }
}
