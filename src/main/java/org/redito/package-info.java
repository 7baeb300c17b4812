/**
 * Rédito, a calculator of official interest. {@link Main} starts the server or the operator's command line, and is all
 * that lives here. docs/development.md maps the packages below, and {@code ArchitectureTest} holds them to what each
 * may use.
 */
package org.redito;
