package dev.filterable.spring;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Pageable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;

/** An interface of the kind that openapi-generator writes: it holds the mappings, the constraints and the documentation. */
@Validated
@Tag(name = "deeds")
interface DeedsApi {
    record DeedDto(long id, String headline) {}

    @Operation(
            operationId = "listDeeds",
            summary = "Lists deeds",
            responses =
                    @ApiResponse(
                            responseCode = "200",
                            description = "The deeds.",
                            content =
                                    @Content(
                                            mediaType = "application/json",
                                            array = @ArraySchema(schema = @Schema(implementation = DeedDto.class)))))
    @RequestMapping(method = RequestMethod.GET, value = "/deeds", produces = "application/json")
    default ResponseEntity<List<DeedDto>> listDeeds(
            @Size(max = 5)
                    @Parameter(name = "x-mark", description = "Ends each headline.", in = ParameterIn.QUERY)
                    @Valid
                    @RequestParam(value = "x-mark", required = false, defaultValue = "")
                    String xMark) {
        return new ResponseEntity<>(HttpStatus.NOT_IMPLEMENTED);
    }

    @Operation(operationId = "pageDeeds")
    @RequestMapping(method = RequestMethod.GET, value = "/paged-deeds", produces = "application/json")
    default ResponseEntity<List<DeedDto>> pageDeeds(@ParameterObject Pageable pageable) {
        return new ResponseEntity<>(HttpStatus.NOT_IMPLEMENTED);
    }

    @Operation(operationId = "getDeed")
    @RequestMapping(method = RequestMethod.GET, value = "/deeds/{deedId}", produces = "application/json")
    default ResponseEntity<DeedDto> getDeed(
            @Parameter(name = "deedId", required = true, in = ParameterIn.PATH) @PathVariable("deedId") Long deedId) {
        return new ResponseEntity<>(HttpStatus.NOT_IMPLEMENTED);
    }
}
