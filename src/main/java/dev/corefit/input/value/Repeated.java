package dev.corefit.input.value;

import dev.corefit.diagnostic.UserText;
import dev.corefit.input.text.Limits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The two parts of {@code 150us x2} or {@code 2 x 150us}. Any other value is a length alone.
 *
 * @param count may be one that is left out
 */
public record Repeated(Value length, Value count) {
  private static final Pattern PRODUCT = Pattern.compile("([^xX×*]++)[xX×*]([^xX×*]++)");
  private static final Pattern BARE = Pattern.compile("[-+]?[0-9.,]+");

  public static Repeated of(Value value) {
    String text = value.raw().length() > Limits.VALUE_LENGTH ? "" : UserText.clean(value.raw());
    Matcher product = PRODUCT.matcher(text);
    if (product.matches()) {
      String left = UserText.clean(product.group(1));
      String right = UserText.clean(product.group(2));
      boolean leftIsBare = BARE.matcher(left).matches();
      boolean rightIsBare = BARE.matcher(right).matches();
      // Of two bare numbers either could be the count, unless the x stands with one: 150 x2.
      boolean isWithRight = !left.equals(product.group(1)) && right.equals(product.group(2));
      if (rightIsBare && (!leftIsBare || isWithRight)) {
        return of(value, left, right);
      }
      if (leftIsBare && !rightIsBare) {
        return of(value, right, left);
      }
    }
    return new Repeated(value, Value.named("count", null, value.faults()));
  }

  private static Repeated of(Value whole, String length, String count) {
    return new Repeated(whole.part(length), whole.child("count", whole.part(count).node()));
  }
}
