import java.time.LocalDate;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.ArApi;
import org.openapitools.client.api.FormsApi;
import org.openapitools.client.model.*;

/** Uses the generated client as an app would. GeneratedClientsIT compiles it and reads what it prints. */
public class Calls {
    public static void main(String[] arguments) throws Exception {
        ApiClient client = new ApiClient();
        client.updateBaseUri(arguments[0]);
        ArApi api = new ArApi(client);

        ArDebtRequest debt = new ArDebtRequest().amount("1000000").from(LocalDate.of(2026, 1, 1)).to(LocalDate.of(2026, 6, 30));
        System.out.println(api.postArDebt(debt, null, null, null).getTotal());

        ArSettlementResult settlement = api.postArSettlement(
                new ArSettlementRequest()
                        .rateType(ArSettlementRequest.RateTypeEnum.AGREED)
                        .rate("36.5")
                        .addDebtsItem(new ArDebtsRow().amount("1000000").from(LocalDate.of(2026, 10, 20)))
                        .addCapitalisationsItem(new ArCapitalisationsRow().date(LocalDate.of(2027, 4, 19)))
                        .to(LocalDate.of(2027, 10, 20)),
                null, null, null);
        System.out.println(settlement.getTotal() + " " + settlement.getLines().stream().map(LedgerLine::getKind).toList());

        try {
            api.postArDebt(debt.to(LocalDate.of(2026, 12, 20)), null, null, null);
        } catch (ApiException refused) {
            Problem problem = client.getObjectMapper().readValue(refused.getResponseBody(), Problem.class);
            System.out.println(refused.getCode() + " " + problem.getCode() + " " + problem.getEstimable() + " " + problem.getMissing().get(0).getBefore());
        }

        System.out.println(new FormsApi(client).listCalculators("en").get(0).getRoute());
    }
}
