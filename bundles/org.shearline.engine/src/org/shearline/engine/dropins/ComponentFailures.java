package org.shearline.engine.dropins;

import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks Declarative Services why a bundle's component does not run. */
final class ComponentFailures {
    private static final String CAUSE = "Caused by: ";

    private ComponentFailures() {}

    static Optional<String> of(Bundle bundle, BundleContext context) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = context.getService(reference);
        for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO state :
                    runtime.getComponentConfigurationDTOs(component)) {
                String name = component.implementationClass;
                if (state.failure != null) {
                    return Optional.of(name + " failed to start: " + rootCause(state.failure));
                }
                if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
                    return Optional.of(name + " needs a service that nothing provides");
                }
            }
        }
        return Optional.empty();
    }

    private static String rootCause(String stackTrace) {
        int last = stackTrace.lastIndexOf(CAUSE);
        String cause = last < 0 ? stackTrace : stackTrace.substring(last + CAUSE.length());
        return cause.lines().findFirst().orElse("");
    }
}
