package org.shearline.engine.dropins;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.shearline.api.Input;
import org.shearline.api.Solver;
import org.shearline.api.edge.EdgeShape;
import org.shearline.api.law.CuttingLaw;

/** Reads the solvers, edge shapes and cutting laws that a bundle offers as services. */
final class Contributions {
    private static final List<Kind<?>> KINDS =
            List.of(
                    new Kind<>("solver", Solver.class, solver -> solver.descriptor().id()),
                    new Kind<>(
                            "edge shape",
                            EdgeShape.class,
                            shape -> checked(shape.id(), shape.inputs())),
                    new Kind<>(
                            "cutting law",
                            CuttingLaw.class,
                            law -> checked(law.id(), law.inputs())));

    private record Kind<T>(String noun, Class<T> type, Function<T, String> id) {
        String name(Object service) {
            return noun + " " + Objects.requireNonNull(id.apply(type.cast(service)), "no id");
        }
    }

    private final BundleContext context;

    Contributions(BundleContext context) {
        this.context = context;
    }

    /** Such as "solver contact". This creates the services, and so runs the bundle's code. */
    List<String> names(Bundle bundle) throws DropinException {
        List<String> names = new ArrayList<>();
        for (Kind<?> kind : KINDS) {
            for (ServiceReference<?> reference : references(bundle, kind.type())) {
                Object service = context.getService(reference);
                if (service == null) {
                    throw new DropinException(
                            ComponentFailures.of(bundle, context)
                                    .orElse("its " + kind.noun() + " could not be created"));
                }
                if (!kind.type().isInstance(service)) {
                    throw new DropinException(
                            "it carries its own copy of org.shearline.api, which it must import"
                                    + " instead");
                }
                names.add(kind.name(service));
            }
        }
        return names;
    }

    List<Solver> solvers(Bundle bundle) {
        List<Solver> solvers = new ArrayList<>();
        for (ServiceReference<?> reference : references(bundle, Solver.class)) {
            if (context.getService(reference) instanceof Solver solver) {
                solvers.add(solver);
            }
        }
        return solvers;
    }

    /** Asking for the inputs now lays a fault in them at the jar's door. */
    private static String checked(String id, List<Input> inputs) {
        Objects.requireNonNull(inputs, "inputs() gave null");
        return id;
    }

    private static List<ServiceReference<?>> references(Bundle bundle, Class<?> type) {
        List<ServiceReference<?>> references = new ArrayList<>();
        ServiceReference<?>[] registered = bundle.getRegisteredServices();
        if (registered != null) {
            for (ServiceReference<?> reference : registered) {
                String[] types = (String[]) reference.getProperty(Constants.OBJECTCLASS);
                if (List.of(types).contains(type.getName())) {
                    references.add(reference);
                }
            }
        }
        return references;
    }
}
