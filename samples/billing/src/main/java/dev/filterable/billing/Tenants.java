package dev.filterable.billing;

import java.util.Map;
import org.hibernate.cfg.MultiTenancySettings;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.springframework.boot.hibernate.autoconfigure.HibernatePropertiesCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Tells Hibernate whose rows a request may see. A real application takes the tenant from the signed-in user, and never from a header. */
@Component
class Tenants implements CurrentTenantIdentifierResolver<String>, HibernatePropertiesCustomizer {
    private static final String BY_DEFAULT = "north";

    @Override
    public String resolveCurrentTenantIdentifier() {
        String named = RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? current.getRequest().getHeader("X-Tenant")
                : null;
        return named == null ? BY_DEFAULT : named;
    }

    @Override
    public boolean validateExistingCurrentSessions() {
        return false;
    }

    @Override
    public void customize(Map<String, Object> properties) {
        properties.put(MultiTenancySettings.MULTI_TENANT_IDENTIFIER_RESOLVER, this);
    }
}
