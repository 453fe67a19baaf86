import java.io.File;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.apache.uima.util.XMLInputSource;

/** Installs a PEAR in a folder and parses a text, with only UIMA on the class path. */
public final class RunPear {
  public static void main(String[] arguments) throws Exception {
    PackageBrowser pear = PackageInstaller.installPackage(new File(arguments[1]), new File(arguments[0]), true);
    XMLInputSource descriptor = new XMLInputSource(pear.getComponentPearDescPath());
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(UIMAFramework.getXMLParser().parseResourceSpecifier(descriptor));
    CAS cas = engine.newCAS();
    cas.setDocumentText(arguments[2]);
    engine.process(cas);
    Type type = cas.getTypeSystem().getType("org.tandemnlp.type.Meaning");
    cas.getAnnotationIndex(type).forEach(meaning -> System.out.println(meaning.getStringValue(type.getFeatureByBaseName("value"))));
  }
}
