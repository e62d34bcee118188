package huebit.io.output;

import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Locale;
import java.util.Map;

/**
 * Fills FreeMarker templates that lie beside a class. A template named {@code *.ftlh} escapes every
 * value as HTML and {@code *.ftlx} as XML; {@code *.ftl} is plain text.
 */
public final class Templates {
  private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_33);

  /** The templates in the resource folder of {@code owner}'s package. */
  public Templates(Class<?> owner) {
    configuration.setClassForTemplateLoading(owner, "");
    configuration.setObjectWrapper(
        new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_33).build());
    configuration.setDefaultEncoding("UTF-8");
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("c");
    configuration.setBooleanFormat("c");
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
  }

  /** Values may be strings, numbers, lists, maps and public records. */
  public String fill(String template, Map<String, ?> values) {
    StringWriter out = new StringWriter();
    try {
      configuration.getTemplate(template).process(values, out);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("template " + template + ": " + e.getMessage(), e);
    }
    return out.toString();
  }
}
