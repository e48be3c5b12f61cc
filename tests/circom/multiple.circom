pragma circom 2.0.0;

// `value` is `factor` times a quotient of 16 bits. `blinding` is public and unused, as maacew needs.
template Multiple() {
    signal input value;
    signal input blinding;
    signal input factor;
    signal input quotient;

    signal bits[16];
    var sum = 0;
    for (var i = 0; i < 16; i++) {
        bits[i] <-- (quotient >> i) & 1;
        bits[i] * (bits[i] - 1) === 0;
        sum += bits[i] * 2 ** i;
    }
    sum === quotient;
    value === factor * quotient;
}

component main {public [value, blinding, factor]} = Multiple();
