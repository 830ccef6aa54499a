package dev.filterable.builds.model;

import dev.filterable.Filterable;
import java.util.List;

@Filterable
public record Site(long id, String name, Region region, List<Device> devices) {}
