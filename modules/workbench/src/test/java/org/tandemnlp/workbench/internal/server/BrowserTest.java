package org.tandemnlp.workbench.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
  void open() {
    resize(1100);
    browser.get(house.server.url());
    await("#samples", "light the hall");
  }

  /** A script error, a missing file and a breach of the content policy all reach this log. */
  @AfterEach
  void nothingWentWrong() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(house.faults).isEmpty();
  }

  private static void resize(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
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
    while (!String.join(" ", texts(selector)).contains(text)) {
      assertThat(System.nanoTime())
          .as("%s has %s, not %s", selector, texts(selector), text)
          .isLessThan(end);
      new Actions(browser).pause(50).perform();
    }
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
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
    press("dim the kitchen gently to 9");
    await("#said", "dim the kitchen to 9");
    assertThat(texts("#meaning")).containsExactly("dim(kitchen, 9)");
    assertThat(find("#confidence").getText()).endsWith("%");
    assertThat(texts("#tree .unexplained")).contains("gently");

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
  void teachesByKeyboardAlone() throws IOException {
    press("light the cellar attic");
    await("#tree .word", "attic");
    press(Keys.TAB, Keys.TAB);
    assertThat(find("#tree .node.lit").getDomAttribute("data-part")).isEqualTo("0");
    press(Keys.ARROW_DOWN);
    assertThat(texts("#tree .node.lit text")).containsExactly("attic");
    new Actions(browser)
        .keyDown(Keys.SHIFT)
        .sendKeys(Keys.TAB)
        .keyUp(Keys.SHIFT)
        .sendKeys(Keys.ENTER)
        .perform();
    await("#verdict", "accepts");
    press(Keys.END, Keys.BACK_SPACE.toString().repeat("attic)".length()), "roof)");
    await("#verdict mark", "roof");
    press(Keys.BACK_SPACE.toString().repeat("roof)".length()), "cellar)");
    await("#verdict", "accepts");
    press(Keys.ENTER);
    await("#size", "1 not learned yet");
    assertThat(house.corpus).hasContent(House.PAIRS + "light the cellar attic\ton(cellar)");
    press(Keys.TAB, Keys.TAB, Keys.ENTER);
    await("#changes .case", "light the cellar attic");
    assertThat(texts("#state").get(0)).contains("The new model answers");
    photograph("teach");
  }

  @Test
  void sentencesAndMeaningsStayText() {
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
    press("please dim the kitchen ever so very gently and slowly to 9");
    await("#said", "to 9");
    photograph("narrow");
    for (String view : List.of("try", "rules", "teach")) {
      find("nav a[href='#" + view + "']").click();
      await(Map.of("try", "#tree", "rules", "#found", "teach", "#size").get(view), "e");
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .as(view)
          .isLessThanOrEqualTo(340);
    }
  }
}
