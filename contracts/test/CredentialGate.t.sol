// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {ShowBinder} from "../kit/ShowBinder.sol";
import {CredentialGate} from "../src/CredentialGate.sol";
import {GuestList} from "../src/examples/GuestList.sol";
import {IRegistry} from "../src/interfaces/IRegistry.sol";
import {Context, IShowVerifier, Policy} from "../src/interfaces/IShowVerifier.sol";
import {HashToCurve} from "../src/libraries/HashToCurve.sol";
import {Fixture} from "./utils/Fixture.sol";
import {ShowCase} from "./utils/Vectors.sol";

contract CredentialGateTest is Fixture {
    bytes32 private constant PARTY = keccak256("party");
    address private constant GUEST = address(0x6e57);
    string private constant EPOCH_1 = "valid: the first epoch";
    string private constant EPOCH_2 = "valid: one attribute hidden";

    GuestList private gate;

    function setUp() public {
        _deployAndSeal(0);
        gate = new GuestList(verifier, _show(EPOCH_1).policy);
    }

    function test_anyoneMaySubmitAndNobodyCanRedirect() public {
        _sealNext();
        uint256[] memory show = _showFor(EPOCH_1, PARTY);
        GuestList twin = new GuestList(verifier, gate.policy());
        vm.startPrank(makeAddr("stranger"));
        vm.expectRevert(IShowVerifier.InvalidHolderProof.selector);
        gate.invite(PARTY, makeAddr("stranger"), show);
        vm.expectRevert(HashToCurve.InvalidHashWitness.selector);
        gate.invite(~PARTY, GUEST, show);
        vm.expectRevert(HashToCurve.InvalidHashWitness.selector);
        twin.invite(PARTY, GUEST, show);
        gate.invite(PARTY, GUEST, show);
        assertTrue(gate.isInvited(PARTY, GUEST));
    }

    function test_aShowIsRefusedOnAFork() public {
        _sealNext();
        uint256[] memory show = _showFor(EPOCH_1, PARTY);
        vm.chainId(1);
        vm.expectRevert(HashToCurve.InvalidHashWitness.selector);
        gate.invite(PARTY, GUEST, show);
    }

    function test_row8_aHolderPassesOnceForEachTopicInAnyEpoch() public {
        _sealNext();
        uint256[] memory show = _showFor(EPOCH_1, PARTY);
        gate.invite(PARTY, GUEST, show);
        vm.expectPartialRevert(CredentialGate.NullifierSpent.selector);
        gate.invite(PARTY, GUEST, show);

        _sealNext();
        show = _showFor(EPOCH_2, PARTY);
        vm.expectPartialRevert(CredentialGate.NullifierSpent.selector);
        gate.invite(PARTY, GUEST, show);
        gate.invite(~PARTY, GUEST, _showFor(EPOCH_2, ~PARTY));
    }

    function test_onlyTheCurrentEpochCounts() public {
        vm.expectRevert(abi.encodeWithSelector(IRegistry.EpochNotSealed.selector, 0));
        gate.invite(PARTY, GUEST, new uint256[](0));

        _sealNext();
        uint256[] memory show = _showFor(EPOCH_1, PARTY);
        skip(MAX_AGE + 1);
        vm.expectRevert(abi.encodeWithSelector(IRegistry.EpochExpired.selector, 1));
        gate.invite(PARTY, GUEST, show);

        _sealNext();
        vm.expectRevert(abi.encodeWithSelector(IShowVerifier.WrongEpoch.selector, 1, 2));
        gate.invite(PARTY, GUEST, show);
    }

    function test_aGateNeedsAThreshold() public {
        Policy memory none;
        vm.expectRevert(IShowVerifier.ZeroThreshold.selector);
        new GuestList(verifier, none);
    }

    function _showFor(string memory name, bytes32 topic) private view returns (uint256[] memory) {
        ShowCase memory showCase = _show(name);
        Context memory context = Context({
            consumer: address(gate),
            epoch: showCase.context.epoch,
            topic: topic,
            message: bytes32(uint256(uint160(GUEST)))
        });
        return ShowBinder.bind(verifier, showCase.policy, context, showCase.show, showCase.secrets);
    }
}
