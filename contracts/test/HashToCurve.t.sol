// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Test} from "forge-std/Test.sol";
import {BN254} from "../src/libraries/BN254.sol";
import {Generators} from "../src/libraries/Generators.sol";
import {HashToCurve} from "../src/libraries/HashToCurve.sol";

contract HashToCurveTest is Test {
    uint256 private constant P = BN254.P;

    function map(uint256 u, uint256 inverse, uint256 y, uint256 refutation) external view {
        // The precompile refuses a point that is off the curve.
        HashToCurve.map(u, inverse, y, refutation).mul(2);
    }

    function hash(bytes memory tag) external view {
        HashToCurve.hash("", tag);
    }

    function test_aTagHasAtMost255Bytes() public {
        this.hash(new bytes(255));
        vm.expectRevert(HashToCurve.TagTooLong.selector);
        this.hash(new bytes(256));
    }

    function test_aFailedSha256IsNoHash() public {
        vm.mockCallRevert(address(2), bytes(""), bytes(""));
        vm.expectRevert(abi.encodeWithSelector(BN254.PrecompileFailed.selector, 2));
        this.hash("");
    }

    function test_theGeneratorsAreTheHashesOfTheirNames() public view {
        assertTrue(Generators.blindingBase().equals(Generators.named("h_1")));
        assertTrue(Generators.keyRow(0).equals(Generators.named("g_x")));
        assertTrue(Generators.keyRow(1).equals(Generators.named("g_k")));
        for (uint256 a = 1; a <= 8; ++a) {
            assertTrue(Generators.keyRow(1 + a).equals(Generators.named(string.concat("g_", vm.toString(a)))));
        }
    }

    /// @dev A second witness would be a second `H(scope)`, and so a second nullifier.
    function testFuzz_aMapHasOneWitness(uint256 u) public {
        u %= P;
        (uint256 inverse, uint256 y, uint256 refutation) = HashToCurve.findWitness(u);
        this.map(u, inverse, y, refutation);
        _assertRefused(u, inverse + P, y, refutation);
        _assertRefused(u, inverse, 2 * P + y, refutation);
        _assertRefused(u, inverse, y, 2 * P + refutation);
        _assertRefused(u, inverse, P - y, refutation);
        _assertRefused(u, inverse, addmod(y, 2, P), refutation);
        _assertRefused(u, inverse, y, refutation + 2);
        if (refutation != 0) {
            _assertRefused(u, inverse, y, P - refutation);
            _assertRefused(u, inverse, y, 0);
        }
    }

    /// @dev An inverse of zero makes every `u` look exceptional, and gives a point on the curve.
    function test_aFalseInverseIsRefused() public {
        (uint256 inverse, uint256 y, uint256 refutation) = HashToCurve.findWitness(_half());
        assertEq(inverse, 0);
        this.map(_half(), inverse, y, refutation);
        _assertRefused(_half() - 2, inverse, y, refutation);
    }

    /// @dev For `u = 1/2` the offset is zero whatever the inverse, so only its own check refuses it.
    function test_theInverseOfZeroIsZero() public {
        (, uint256 y, uint256 refutation) = HashToCurve.findWitness(_half());
        _assertRefused(_half(), 1, y, refutation);
    }

    function _half() private view returns (uint256) {
        return Math.invModPrime(2, P);
    }

    function _assertRefused(uint256 u, uint256 inverse, uint256 y, uint256 refutation) private {
        vm.expectRevert(HashToCurve.InvalidHashWitness.selector);
        this.map(u, inverse, y, refutation);
    }
}
