/**
 * The AWS stack, as a CDK app. Start at {@link ReditoStack}, which joins the backend, the edge and the alarms. It uses
 * the CDK and none of the application's classes: only its zip and {@code web/}.
 */
package org.redito.infra;
