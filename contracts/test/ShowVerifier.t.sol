// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IRegistry} from "../src/interfaces/IRegistry.sol";
import {IShowVerifier, Presentation, Verified} from "../src/interfaces/IShowVerifier.sol";
import {Fixture} from "./utils/Fixture.sol";
import {ShowCase} from "./utils/Vectors.sol";

/// @notice Replays `tests/vectors/shows.json`: the SDK's tests run the same cases and expect the same errors.
contract ShowVerifierTest is Fixture {
    function setUp() public {
        _deployAndSeal(2);
    }

    function test_honestShowsVerify() public view {
        _runGroup("valid:");
    }

    function test_row1_aZeroTagIsRefused() public view {
        _runGroup("row 1:");
    }

    function test_row2_tokensCannotBeBorrowed() public view {
        _runGroup("row 2:");
    }

    function test_row3_publicKeysAreNoCredential() public view {
        _runGroup("row 3:");
    }

    function test_row4_weightIsTiedToTheSigningKeys() public view {
        _runGroup("row 4:");
    }

    function test_row5_bitsAndDegreesAreChecked() public view {
        _runGroup("row 5:");
    }

    function test_row6_aBlindlyIssuedValueCanBeShown() public view {
        assertEq(_verify(_show("valid: the blind attribute disclosed")).attributes[1], 1985);
    }

    function test_row7_showsShareNoElementAndHideTheWeight() public view {
        ShowCase memory first = _show("valid: one attribute hidden");
        ShowCase memory second = _show("valid: another scope");
        assertEq(_verify(first).weight, 80);
        assertEq(_verify(second).weight, 80);
        for (uint256 i; i < first.show.length; ++i) {
            for (uint256 j; j < second.show.length; ++j) {
                // Only the epoch, the threshold, the disclosed value and zeros are small.
                if (first.show[i] == second.show[j]) assertLe(first.show[i], 80);
            }
        }
    }

    function test_row8_aShowIsBoundToItsContext() public view {
        _runGroup("row 8:");
    }

    function test_attributesAreTheSignedOnes() public view {
        _runGroup("attributes:");
    }

    function test_thePolicyFixesTheShape() public view {
        _runGroup("shape:");
    }

    function test_nothingIsReduced() public view {
        _runGroup("range:");
    }

    function test_aBitmapIsExactlyTheBackers() public view {
        _runGroup("named:");
    }

    function test_errorsDoNotCancel() public view {
        _runGroup("cancelling:");
    }

    function test_changingAnyWordGetsAShowRefused() public view {
        _assertEveryWordMatters(_show("valid: one attribute hidden"));
        _assertEveryWordMatters(_show("valid: named"));
    }

    function test_aVerifiedShowSaysWhatThePolicyAsksFor() public view {
        Verified memory hidden = _verify(_show("valid: one attribute hidden"));
        assertEq(hidden.attributes[0], 7);
        assertEq(hidden.attributes[1], 0);
        assertEq(hidden.backers.length, 0);
        assertEq(hidden.nullifier, _verify(_show("valid: the first epoch")).nullifier);
        assertNotEq(hidden.nullifier, _verify(_show("valid: another scope")).nullifier);
        Verified memory named = _verify(_show("valid: named"));
        assertEq(named.weight, 90);
        assertEq(named.backers[0], 7);
    }

    function test_anUnsealedEpochHasNoKey() public {
        ShowCase memory showCase = _show("valid: named");
        showCase.context.epoch = registry.openEpoch();
        showCase.show[0] = showCase.context.epoch;
        vm.expectRevert(abi.encodeWithSelector(IRegistry.EpochNotSealed.selector, 3));
        _verify(showCase);
    }

    function test_aBatchMixesPoliciesAndEpochs() public view {
        Verified[] memory verified = verifier.verifyBatch(_batch("valid: named", "valid: the first epoch"));
        assertEq(abi.encode(verified[0]), abi.encode(_verify(_show("valid: named"))));
        assertEq(abi.encode(verified[1]), abi.encode(_verify(_show("valid: the first epoch"))));
    }

    function test_oneBadShowSinksABatch() public {
        Presentation[] memory batch = _batch("valid: named", "row 5: every bit is two (E3)");
        vm.expectRevert(IShowVerifier.PairingCheckFailed.selector);
        verifier.verifyBatch(batch);
        batch = _batch("cancelling: first of a batch", "cancelling: second of a batch");
        vm.expectRevert(IShowVerifier.PairingCheckFailed.selector);
        verifier.verifyBatch(batch);
        batch = _batch("cancelling: weights that hash nothing", "valid: one attribute hidden");
        vm.expectRevert(IShowVerifier.PairingCheckFailed.selector);
        verifier.verifyBatch(batch);
        batch = _batch("valid: one attribute hidden", "cancelling: weights that hash only the show before");
        vm.expectRevert(IShowVerifier.PairingCheckFailed.selector);
        verifier.verifyBatch(batch);
        vm.expectRevert(IShowVerifier.EmptyBatch.selector);
        verifier.verifyBatch(new Presentation[](0));
    }

    function test_aMalformedShowCostsBoundedGas() public view {
        ShowCase[2] memory cases = [_show("range: a point off the curve"), _show("range: point 4 outside the subgroup")];
        for (uint256 i; i < cases.length; ++i) {
            uint256 before = gasleft();
            _tryVerify(cases[i]);
            assertLt(before - gasleft(), 1_200_000);
        }
    }

    function test_tooLittleGasNeverReadsAsAnInvalidShow() public view {
        ShowCase memory showCase = _show("valid: one attribute hidden");
        bytes memory call = abi.encodeCall(verifier.verify, (showCase.policy, showCase.context, showCase.show));
        bytes memory result;
        bool ok;
        for (uint256 limit = 10_000; !ok; limit += 2_500) {
            (ok, result) = address(verifier).staticcall{gas: limit}(call);
            if (!ok && result.length != 0) _assertOutcome(ok, result, "PrecompileFailed", "out of gas");
        }
    }

    /// @dev Each case whose name starts with `prefix` gets the outcome that its vector gives.
    function _runGroup(string memory prefix) private view {
        ShowCase[] memory cases = _shows();
        uint256 count;
        for (uint256 i; i < cases.length; ++i) {
            if (vm.indexOf(cases[i].name, prefix) != 0) continue;
            (bool ok, bytes memory result) = _tryVerify(cases[i]);
            _assertOutcome(ok, result, cases[i].refusal, cases[i].name);
            ++count;
        }
        assertGt(count, 0);
    }
}
