package org.redito.sheets;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What people write in headings, titles and rows. Each takes text in lower case and without accents. */
enum Words {
    DATE(anywhere("fecha|fec|date|duedate|due|vencimiento|venc|vence|vcto|vto|desde|from|vigencia|emision|dia")),
    MONTH(anywhere("mes|periodo|month|period")),
    YEAR(whole("ano|anio|year|ejercicio")),
    DAY(whole("dia|day")),
    UNTIL(anywhere("hasta|until|to|fin")),
    TIME(anywhere("time|tiempo|ano|year|momento")),
    AMOUNT(anywhere("monto|importe|imp|amount|capital|valor|total|flujo|suma|neto")),
    BALANCE(anywhere("saldo|acumulad[oa]|balance")),
    RATE(anywhere("tasa|rate|tna|tea|tem|tnm|interes|porcentaje")),
    LABEL(anywhere("concepto|label|detalle|descripcion|description|etiqueta|rubro|glosa|item")),
    CURRENCY(whole("(tipo de )?moneda|mon\\.?|divisa|currency")),
    TYPE(whole(
            "tipo( de)?( movimiento| mov\\.?| comprobante| operacion| documento| doc\\.?| cp/doc\\.?)?|type|movimiento|mov\\.?"
                    + "|clase|signo|naturaleza|d ?[-/]? ?[hc]|c ?/ ?a|debe ?/ ?haber|cargo ?/ ?abono")),
    /** Figures that are surely no amounts. */
    NO_AMOUNT(
            whole(
                    "(n|no|nro|num|numero|#|id|item|orden|ano|mes|dni|cuit|cuil|ruc|rfc|cbu|codigo|cod|dias|days|legajo"
                            + "|expediente|folio|serie|punto de venta|tasa|tna|tea|tem|plazo|tipo de cambio)[.°]?( .*)?|.* (n|no|nro|num|numero|#)[.°]?")),
    /** Either the number of such a thing, or its amount. */
    NUMBERED(whole("cuota|factura|recibo|cheque|comprobante|operacion|referencia|invoice")),

    /** In a heading, a title or a sheet's name. */
    DEBTS(
            anywhere(
                    "deuda|debe|debito|cargo|adeudad[oa]|impag[oa]|pendiente|vencid[oa]|devengad[oa]|facturad[oa]|a pagar"
                            + "|por pagar|a cobrar|por cobrar|no pagad[oa]|cronograma|plan de pago|debt|debit|charge|owed|unpaid")),
    /** These name debts too, unless payments are named beside them, as in "Pagos de alquiler". */
    THINGS_OWED(anywhere("alquiler(?:es)?|cuota|factura|renta|pension(?:es)?|expensa|sueldo|haberes|remuneracion(?:es)?"
            + "|alimento|vencimiento|invoice|rent")),
    PAYMENTS(anywhere("pago|pagad[oa]|abono|abonad[oa]|haber|credito|cobro|cobrad[oa]|cobranza|deposito|depositad[oa]"
            + "|entrega|recibo|recibid[oa]|percibid[oa]|transferencia|amortizacion(?:es)?|consignacion(?:es)?|a cuenta|menos"
            + "|payment|paid|credit|receipt")),

    PAYMENTS_TITLE(
            Pattern.compile(
                    "^(?:\\w{1,3}[.)] ?)?\\W*(?:(?:detalle|relacion|lista|listado|resumen|registro) de (?:los )?)?"
                            + "(?:menos|pago|abono|cobros|cobranza|deposito|entrega|recibo|transferencia|amortizacion|consignacion|a cuenta|payment)")),
    LAWSUIT(Pattern.compile(" [cs]/| vs\\.? | contra |cobro (?:de|ejecutivo)")),

    /** The heading of one of a ledger's two columns. */
    LEDGER_SIDE(whole("(debe|haber|cargo|abono|debito|credito)s?")),
    /** The heading of a column that says which rows are settled. */
    STATUS(
            whole(
                    "\\W?(esta |fue )?(pagad[oa]|pago|cancelad[oa]|cobrad[oa]|abonad[oa]|anulad[oa]|paid|estado|estatus|status|situacion)( del? \\w+)?\\??")),
    PARTY(whole("cliente|deudor|acreedor|actor|demandado|inquilino|trabajador|proveedor|razon social|client|customer")),
    /** Heads the date of an invoice, which is seldom the day that it falls due. */
    ISSUED(anywhere("emision|emitid[oa]|fecha (?:de )?(?:la )?factura|issued?|invoice date")),
    TERM(anywhere("plazo|dias de credito|condicion(?:es)? de (?:pago|venta)|term")),
    /** Rates that no kind of agreed rate stands for. */
    UNFIT_RATE(anywhere("adelantad[oa]|anticipad[oa]|de descuento|diari[oa]|acumulad[oa]|factor|indice|coeficiente")),
    ONLY_A_RATE(Pattern.compile("^(?:tasa|rate|t\\.?(?:n\\.?a|e\\.?a|e\\.?m|n\\.?m))(?![a-z])")),
    INTEREST(anywhere("interes(?:es)?|punitorio|moratorio|compensatorio|actualizacion|interest")),
    /** A description that plainly names something owed. */
    OWED(anywhere(
            "alquiler(?:es)?|renta|canon|cuota|mensualidad(?:es)?|capital|deuda|factura|fc|boleta|nota de debito|pagare|letra|prestamo"
                    + "|expensa|mantenimiento|servicio|honorario|gasto|costa|multa|sueldo|salario|haberes|remuneracion(?:es)?|pension(?:es)?"
                    + "|alimento|cts|gratificacion(?:es)?|aguinaldo|sac|vacacion(?:es)?|indemnizacion|preaviso|antiguedad|integracion|horas"
                    + "|diferencia|utilidades|dano|cargo|venta|saldo|rent|invoice|fee|salary|principal")),
    IN_THOUSANDS(anywhere("miles|thousands")),

    /** A row's type, as accounting programs write it. */
    DEBT_TYPE(typed("d|db|debe|debito|cargo|deuda|fc|fa|fac|fact|factura|nd|n/d|nota de debito|boleta|cuota|alquiler"
            + "|renta|expensa|debt|debit|charge|invoice")),
    PAYMENT_TYPE(typed("h|cr|haber|credito|abono|pago|nc|n/c|rc|rec|recibo|nota de credito|cobro|cobranza|deposito"
            + "|transferencia|payment|credit|credit note|receipt")),
    /** A description that can only be a payment's. */
    SURELY_PAID(Pattern.compile(
            "^(?:pago$|payment$|(?:pago|entrega|abono) (?:a cuenta|a cta|parcial|recibido)|su pago|nota de credito)")),
    /** A description or status that may be a payment's, or that of a debt no longer owed. */
    MAYBE_PAID(
            Pattern.compile(
                    "^(?:abono|deposito|dep\\.|recibo|entrega|haber|credito|efectivo|cheque|menos|nc|n/c|rc|rec)"
                            + "s?(?![a-z])|(?<![a-z])(?<!no )(?:pago|pagad[oa]|abonad[oa]|cobro|cobrad[oa]|cobranza|transferencia|transf"
                            + "|a cuenta|a cta|nota de credito|cancelad[oa]|cancelacion|anulad[oa]|amortizacion|consignacion|descuento"
                            + "|giro|retencion|retenid[oa]|voucher|embargo|dacion|compensacion|percibid[oa]|plin|prescri[pt]+[oa]|bonificacion|devolucion|yape|spei|payment|paid|credit|refund)s?(?![a-z])")),
    MAYBE_OWED(Pattern.compile("^(?:deuda|debe|debito|cargo|debt|debit|charge|anulad[oa]|rechazad[oa])s?(?![a-z])")),

    TOTAL(Pattern.compile(
            "^(?:(?:sub ?-?|gran |grand )?total(?:es)?|sumas?|suman|sumatoria|acumulado|transporte$)(?![a-z])"
                    + "|^(?:deuda|monto|importe) total")),
    /** Words of a total and nothing else, unlike "Saldo alquiler". */
    BARE_TOTAL(
            whole(
                    "(sub ?-?)?(total|totales|suma|saldo)( (al?|la|fecha|del?|ano|deuda|general|final|total|adeudado|pagar|pagado|pagos))*[^a-z]*")),
    CLOSING(Pattern.compile("^(?:saldo|balance)(?![a-z])")),
    OPENING(anywhere("saldo (?:anterior|inicial|de apertura)|deuda anterior|opening balance|brought forward")),
    /** A line that heads some rows without changing what they are. */
    PASSING(
            whole(
                    "((ano|periodo|ejercicio|year):? )?(19|20)\\d\\d:?|(pagina|pag\\.?|page|hoja) \\d+( ?(de|of|/) ?\\d+)?|[^a-z0-9]+")),
    ENGLISH(anywhere("date|amount|due|description|payment|debit|credit|invoice"));

    private final Pattern pattern;

    Words(Pattern pattern) {
        this.pattern = pattern;
    }

    boolean in(String folded) {
        return pattern.matcher(folded).find();
    }

    Optional<String> firstIn(String folded) {
        return pattern.matcher(folded).results().map(MatchResult::group).findFirst();
    }

    static boolean isHeading(String folded) {
        return folded.length() < 50
                && EnumSet.of(DATE, MONTH, YEAR, TIME, AMOUNT, BALANCE, RATE, LABEL, TYPE, DEBTS, PAYMENTS, NUMBERED)
                        .stream()
                        .anyMatch(words -> words.in(folded));
    }

    /** The sides that a heading or title names: none, one or both. */
    static Set<Side> sidesIn(String folded) {
        Set<Side> sides = EnumSet.noneOf(Side.class);
        if (PAYMENTS.in(folded)) {
            sides.add(Side.PAYMENT);
        }
        if (DEBTS.in(folded) || (sides.isEmpty() && THINGS_OWED.in(folded))) {
            sides.add(Side.DEBT);
        }
        return sides;
    }

    static Optional<Side> sideOfType(String folded) {
        return DEBT_TYPE.in(folded)
                ? Optional.of(Side.DEBT)
                : PAYMENT_TYPE.in(folded) ? Optional.of(Side.PAYMENT) : Optional.empty();
    }

    private static Pattern anywhere(String words) {
        return Pattern.compile("(?<![a-z])(?:" + words + ")s?(?![a-z])");
    }

    private static Pattern whole(String words) {
        return Pattern.compile("^(?:" + words + ")$");
    }

    /** With the code before it and the letter or number after it, as in "3 - Nota de Crédito A". */
    private static Pattern typed(String words) {
        return whole("(\\d+ ?- ?)?(" + words + ")s?\\.?( ?-?[abcemx])?( (n[.°o]*|nro\\.?))?( ?[-\\d][-\\d /]*)?");
    }
}
