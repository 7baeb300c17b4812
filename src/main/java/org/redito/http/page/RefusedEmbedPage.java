package org.redito.http.page;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.redito.core.Value;
import org.redito.http.Call;
import org.redito.http.EmbedOrigins;
import org.redito.http.Reply;
import org.redito.wording.Wording;

/** What a site's developer sees in the frame, when the site's origin may not embed the calculators. */
@Path(EmbedOrigins.REFUSAL_PAGE)
public class RefusedEmbedPage {

    @GET
    public Response get(HttpServerRequest request) {
        Call call = Call.of(request);
        Wording wording = SitePages.wording(call);
        String origin = call.parameter(EmbedOrigins.EMBEDDER);
        // Any site can frame this page, so it repeats nothing but an origin.
        String reason = EmbedOrigins.isOrigin(origin)
                ? wording.with("refused-embed.origin", Value.plain(origin))
                : wording.of("refused-embed.no-origin");
        Frame frame = Frame.of(call, wording, wording.of("refused-embed.title"), Map.of());
        return Reply.page(Templates.article(frame, Article.ofLinks(reason, List.of())))
                .withStatus(403)
                .to(call);
    }
}
