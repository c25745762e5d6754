import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs the EMF generator without OSGi. Arguments: bundle folder, genmodel path inside it. */
public final class GenerateEmf {
    private GenerateEmf() {}

    public static void main(String[] args) throws Exception {
        Path bundle = Path.of(args[0]).toAbsolutePath();
        String name = bundle.getFileName().toString();
        Path output = bundle.resolve("target/src-gen");
        if (Files.exists(output)) { // nothing to merge with, no stale classes
            try (var files = Files.walk(output)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        EcorePlugin.getPlatformResourceMap().put(name, URI.createFileURI(bundle + "/"));
        var resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("*", new EcoreResourceFactoryImpl());
        var model =
                (GenModel)
                        resources
                                .getResource(
                                        URI.createPlatformResourceURI(name + "/" + args[1], true),
                                        true)
                                .getContents()
                                .get(0);
        model.reconcile(); // picks up classes and features added to the .ecore
        model.setCanGenerate(true);
        check(model.diagnose());
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        var generator = new Generator();
        generator.setInput(model);
        check(
                generator.generate(
                        model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static void check(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(diagnostic.toString());
        }
    }
}
