package dev.filterable.spring.internal.endpoint;

import dev.filterable.web.EndpointException;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;

/**
 * Refuses a customizer that was written for the other web stack. It would never run, so callers would see what it is
 * meant to hide. That happens easily: with both stacks on the class path, Spring Boot chooses Spring MVC.
 */
public record CustomizerCheck(ListableBeanFactory beans, ListMethods methods, Class<?> used, Class<?> ignored)
        implements SmartInitializingSingleton {
    @Override
    public void afterSingletonsInstantiated() {
        for (String name : beans.getBeanNamesForType(ignored)) {
            if (!beans.isTypeMatch(name, used) && !methods.all().isEmpty()) {
                throw new EndpointException(
                        "The bean '" + name + "' is a " + ignored.getSimpleName() + ", which this application's web"
                                + " stack never calls, so it would hide nothing.",
                        "Make it a " + used.getSimpleName() + ", or check spring.main.web-application-type.");
            }
        }
    }
}
