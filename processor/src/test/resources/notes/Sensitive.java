package notes;

import com.fasterxml.jackson.annotation.*;
import dev.filterable.*;
import dev.filterable.annotation.*;
import jakarta.persistence.*;
import java.time.*;
import java.util.*;

@Filterable
class Sensitive {
    String cardNumber; // [FilterableSensitive] a card number
    String creditCard; // [FilterableSensitive] a card number
    String creditCardNo; // [FilterableSensitive] a card number
    String cardnum; // [FilterableSensitive] a card number
    String card; // [FilterableSensitive] a card number
    String ccNumber; // [FilterableSensitive] a card number
    String pan; // [FilterableSensitive] a card number
    int cvc; // [FilterableSensitive] a card number
    String cardSecurityCode; // [FilterableSensitive] a card number
    String iban; // [FilterableSensitive] a bank account
    String payeeIBAN; // [FilterableSensitive] a bank account
    String bankAccount; // [FilterableSensitive] a bank account
    long accountNumber; // [FilterableSensitive] a bank account
    String routingNumber; // [FilterableSensitive] a bank account
    String ssn; // [FilterableSensitive] a national id
    String spouseSsn; // [FilterableSensitive] a national id
    String socialSecurityNumber; // [FilterableSensitive] a national id
    String nationalId; // [FilterableSensitive] a national id
    String passport; // [FilterableSensitive] a national id
    String passportNo; // [FilterableSensitive] a national id
    String taxId; // [FilterableSensitive] a national id
    String taxNumber; // [FilterableSensitive] a national id
    String driversLicense; // [FilterableSensitive] a national id
    String idCardNo; // [FilterableSensitive] a national id
    String ssnHash; // [FilterableSensitive] a national id
    String resetKey; // [FilterableSensitive] gives access to an account
    String activationKey; // [FilterableSensitive] gives access to an account
    UUID activationCode; // [FilterableSensitive] gives access to an account
    String emailVerificationCode; // [FilterableSensitive] gives access to an account
    List<String> recoveryCodes; // [FilterableSensitive] gives access to an account
    String securityAnswer; // [FilterableSensitive] gives access to an account
    String sessionId; // [FilterableSensitive] gives access to an account
    @JsonProperty("national_insurance_number") String reference; // [FilterableSensitive] Sensitive.reference is named like a national id

    @Filterable
    record AdminUser(
            String question1,
            String answer1) {} // [FilterableSensitive] gives access to an account

    record Document(
            String number, // [FilterableSensitive] Traveller.passport.number is named like a national id
            String country) {}

    @Filterable
    record Traveller(@Embedded @FilterField(name = "document") Document passport) {}

    @Filterable
    static class Decided {
        @FilterField String iban;
        @FilterSecret String ssn;
        @FilterIgnore String cardNumber;
        @JsonIgnore String resetKey;
        @Embedded @JsonIgnoreProperties("number") Document passport;
    }

    @Filterable(annotatedOnly = true)
    record NotExposed(long id, String iban) {}

    @Filterable
    static class Harmless {
        String cardType, cardHolder, cardLast4, maskedCardNumber, graphicsCard, scorecard, discard;
        String passportCountry, company, japan, span, basin, bulletin, className, businessName;
        String accountName, accountId, phoneNumber, orderNumber, serialNumber, gridNumber;
        String zipCode, countryCode, statusCode, sortCode, langKey, presetKey, licenseType, nationality;
        String answer, sessionName;
        long taxId, sessionId, creditCardId, bankAccountId, discountNumber;
        int pan, card;
        boolean hasPassport, ssn;
        Instant resetDate, activationKeySentAt;
        java.math.BigDecimal tax;
    }
}
