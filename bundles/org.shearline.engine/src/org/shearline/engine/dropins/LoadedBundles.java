package org.shearline.engine.dropins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.shearline.api.Solver;

/** The product's own bundles and the drop-ins beside them, with no id given twice. One thread. */
final class LoadedBundles {
    private static final String PRODUCT = "Shearline itself";

    private final Contributions contributions;
    private final BundleLoader loader;
    private final List<Bundle> builtIn = new ArrayList<>();
    private final Map<Path, Bundle> bundles = new LinkedHashMap<>();
    private final Map<Path, Dropin> dropins = new LinkedHashMap<>();

    LoadedBundles(BundleContext context) {
        contributions = new Contributions(context);
        loader = new BundleLoader(context, contributions);
        for (Bundle bundle : context.getBundles()) {
            if (BundleLoader.isDropin(bundle)) {
                loader.uninstall(bundle); // left in the workbench's state by its last run
            } else {
                builtIn.add(bundle);
            }
        }
    }

    /** Installs all before it starts any, since one may be a library of another. */
    void load(List<Path> jars) {
        for (Path jar : jars) {
            try {
                requireNewName(BundleLoader.nameOf(jar));
                bundles.put(jar, loader.install(jar));
            } catch (DropinException e) {
                dropins.put(jar, Dropin.refused(jar, e.getMessage()));
            }
        }
        jars.stream().filter(bundles::containsKey).forEach(this::start);
    }

    private void start(Path jar) {
        try {
            List<String> names = loader.start(bundles.get(jar));
            requireNewIds(names);
            dropins.put(jar, new Dropin(jar, names, Optional.empty()));
        } catch (DropinException e) {
            unload(jar);
            dropins.put(jar, Dropin.refused(jar, e.getMessage()));
        }
    }

    void unload(Path jar) {
        dropins.remove(jar);
        Bundle bundle = bundles.remove(jar);
        if (bundle != null) {
            loader.uninstall(bundle);
        }
    }

    /** Notes that a loaded jar now lies elsewhere. */
    void moved(Path from, Path to) {
        bundles.put(to, bundles.remove(from));
        dropins.put(to, new Dropin(to, dropins.remove(from).contributions(), Optional.empty()));
    }

    Dropin dropin(Path jar) {
        return dropins.get(jar);
    }

    List<Dropin> dropins() {
        return dropins.values().stream().sorted(Comparator.comparing(Dropin::jar)).toList();
    }

    Optional<Path> jarOf(String symbolicName) {
        return bundles.entrySet().stream()
                .filter(entry -> symbolicName.equals(entry.getValue().getSymbolicName()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The product's own first. A solver is registered anew when a shape or a law arrives. */
    List<Solver> solvers() {
        List<Solver> solvers = solversOf(builtIn);
        solvers.addAll(solversOf(bundles.values()));
        return List.copyOf(solvers);
    }

    private List<Solver> solversOf(Iterable<Bundle> providers) {
        List<Solver> solvers = new ArrayList<>();
        for (Bundle bundle : providers) {
            solvers.addAll(contributions.solvers(bundle));
        }
        solvers.sort(Comparator.comparing(solver -> solver.descriptor().id()));
        return solvers;
    }

    private void requireNewName(String name) throws DropinException {
        if (builtIn.stream().anyMatch(bundle -> name.equals(bundle.getSymbolicName()))) {
            throw new DropinException("the bundle " + name + " is already part of " + PRODUCT);
        }
        Optional<Path> other = jarOf(name);
        if (other.isPresent()) {
            throw new DropinException(
                    "it is a duplicate: the bundle "
                            + name
                            + " is already loaded from "
                            + other.get());
        }
    }

    private void requireNewIds(List<String> names) throws DropinException {
        Set<String> own = new HashSet<>();
        for (String name : names) {
            Optional<String> other = own.add(name) ? providerOf(name) : Optional.of("this jar");
            if (other.isPresent()) {
                throw new DropinException(
                        "it repeats an id: the " + name + " is already provided by " + other.get());
            }
        }
    }

    private Optional<String> providerOf(String name) throws DropinException {
        for (Bundle bundle : builtIn) {
            if (contributions.names(bundle).contains(name)) {
                return Optional.of(PRODUCT);
            }
        }
        return dropins.values().stream()
                .filter(dropin -> dropin.contributions().contains(name))
                .map(dropin -> dropin.jar().toString())
                .findFirst();
    }
}
