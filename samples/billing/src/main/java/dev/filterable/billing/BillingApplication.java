package dev.filterable.billing;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Serves invoices and customers to two tenants. */
@SpringBootApplication(proxyBeanMethods = false)
public class BillingApplication {
    private BillingApplication() {}

    public static void main(String[] arguments) {
        SpringApplication.run(BillingApplication.class, arguments);
    }
}
