/**
 * Tables kept in a folder or a bucket, and laid over the bundle. Start at {@link Snapshot}, which is what a request
 * reads; {@link LiveTables} keeps one current. It may use {@code rates}, {@code rates.read} and the AWS SDK.
 */
package org.redito.rates.store;
