/** Global balance over flow-equivalent centers: the accurate method for models with domains. */
@NullMarked
package headroom.solve.balance;

import org.jspecify.annotations.NullMarked;
