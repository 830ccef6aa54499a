package dev.filterable.inventory;

import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Prints a request to try in each dialect, once the server is up. */
@Component
final class Welcome {
    private static final String TEXT =
            """

            The inventory is up at BASE/. Try a request in each dialect:

              curl -g "BASE/awx/devices?name__icontains=core&cpu_count__gte=4&order_by=-price"
              curl -g "BASE/nautobot/devices?region=europe&status=active&status=planned&tag=foo"
              curl -g "BASE/manageiq/devices?filter[]=cpu_count>4&filter[]=name='sample%'&expand=resources"
              curl -g 'BASE/concrete/devices?status!=active&price__range=10,300&c_resp_nested=false'
              curl -g 'BASE/bluecat/networks?filter=range:eq("/24")&orderBy=desc(range)'
              curl -g 'BASE/rsql/devices?filter=name=ilike=core;(cpuCount>=4,site=isnull=true)&sort=price,desc'
            """;

    @EventListener
    void print(ApplicationReadyEvent ready) {
        Environment environment = ready.getApplicationContext().getEnvironment();
        String address = environment.getProperty("server.address", "127.0.0.1");
        String host = address.contains(":") ? "[" + address + "]" : address;
        System.out.println(TEXT.replace("BASE", "http://" + host + ":" + environment.getProperty("local.server.port")));
    }
}
