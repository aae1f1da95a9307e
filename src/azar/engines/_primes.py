"""Primes up to 2**64, to tell an LCG's period."""

import itertools
import math

# Miller and Rabin's test makes no mistake below 3e23 with these bases.
_BASES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)


def is_prime(n: int) -> bool:
    if n < 2 or any(n % base == 0 for base in _BASES):
        return n in _BASES
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    odd = (n - 1) >> twos
    return all(
        pow(base, odd, n) == 1 or any(pow(base, odd << j, n) == n - 1 for j in range(twos))
        for base in _BASES
    )


def factors(n: int) -> set[int]:
    """The primes that divide n."""
    if n == 1:
        return set()
    if is_prime(n):
        return {n}
    divisor = next((base for base in _BASES if n % base == 0), 0) or _divisor(n)
    return factors(divisor) | factors(n // divisor)


def _divisor(n: int) -> int:
    """A proper divisor of a composite n, by Pollard's rho."""
    for shift in itertools.count(1):
        slow = fast = 2
        common = 1
        while common == 1:
            slow = (slow * slow + shift) % n
            fast = ((fast * fast + shift) ** 2 + shift) % n
            common = math.gcd(slow - fast, n)
        if common < n:
            break
    return common
