package garage;

import org.mapstruct.Mapper;

@Mapper
public interface CarMapper {
    CarView viewOf(Car car);
}
