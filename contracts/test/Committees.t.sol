// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {PrivateVotesTest} from "../kit/PrivateVotesTest.sol";
import {Charter, ICommittees} from "../src/interfaces/ICommittees.sol";
import {BN254, G1} from "../src/libraries/BN254.sol";
import {Points} from "../src/libraries/Points.sol";
import {Committees} from "../src/mandates/Committees.sol";

/// @notice The test contract stands in for a Governor that is its own executor.
contract CommitteesTest is PrivateVotesTest {
    uint256 private constant PROPOSAL = 7;
    uint256 private constant TRANSACTION_CAP = 16_777_216;

    function setUp() public {
        useReferenceString(4);
        committees = new Committees(voteConstants);
    }

    function executor() external view returns (address) {
        return address(this);
    }

    function test_appoint_keepsTheCharterUnderItsDigest() public {
        Charter memory charter = _charter(3, 5);
        vm.expectEmit();
        emit ICommittees.CommitteeAppointed(address(this), 1, charter);
        _appoint(charter);

        bytes32 digest = committees.charterDigest(charter);
        assertEq(committees.currentOf(address(this)), 1);
        assertEq(committees.digestOf(1), digest);
        assertEq(abi.encode(committees.charterOf(digest)), abi.encode(charter));
        assertEq(abi.encode(committees.keyOf(digest)), abi.encode(charter.commitments[0]));
    }

    function test_charterDigest_isThatOfEip712() public {
        Charter memory charter = _charter(2, 2);
        string memory types = '"types":{"EIP712Domain":[{"name":"name","type":"string"},{"name":"version","type":"string"},'
            '{"name":"chainId","type":"uint256"},{"name":"verifyingContract","type":"address"}],'
            '"G1":[{"name":"x","type":"uint256"},{"name":"y","type":"uint256"}],'
            '"Charter":[{"name":"governor","type":"address"},{"name":"attempt","type":"bytes32"},'
            '{"name":"threshold","type":"uint8"},{"name":"trustees","type":"address[]"},'
            '{"name":"commitments","type":"G1[]"},{"name":"keyOverTau","type":"G1"}]},"primaryType":"Charter",';
        string memory domain = string.concat(
            '"domain":{"name":"maacew committees","version":"1","chainId":31337,"verifyingContract":"',
            vm.toString(address(committees)),
            '"},'
        );
        string memory head =
            string.concat('"governor":"', vm.toString(address(this)), '","attempt":"', vm.toString(charter.attempt));
        string memory trustees = string.concat(vm.toString(vm.addr(1)), '","', vm.toString(vm.addr(2)));
        string memory points = string.concat(_json(charter.commitments[0]), ",", _json(charter.commitments[1]));
        points = string.concat('"commitments":[', points, '],"keyOverTau":', _json(charter.keyOverTau));
        string memory message = string.concat(head, '","threshold":2,"trustees":["', trustees, '"],', points);
        string memory typedData = string.concat("{", types, domain, '"message":{', message, "}}");

        // The kit's forge-std is older than this cheatcode.
        (bool ok, bytes memory expected) =
            address(vm).staticcall(abi.encodeWithSignature("eip712HashTypedData(string)", typedData));
        assertTrue(ok);
        assertEq(abi.encode(committees.charterDigest(charter)), expected);
    }

    function test_changes_areTheExecutors() public {
        Charter memory charter = _charter(1, 1);
        bytes[] memory signatures = signCharter(charter);
        vm.startPrank(vm.addr(1));
        vm.expectPartialRevert(ICommittees.OnlyExecutor.selector);
        committees.appoint(0, charter, signatures);
        vm.expectPartialRevert(ICommittees.OnlyExecutor.selector);
        committees.replace(0, 0, charter);
        vm.expectPartialRevert(ICommittees.OnlyExecutor.selector);
        committees.dismiss(address(this), 1);
    }

    function test_appoint_refusesAThreshold() public {
        Charter memory charter = _charter(1, 3);
        charter.threshold = 0;
        _refuse(charter, ICommittees.InvalidThreshold.selector);
        _refuse(_charter(4, 3), ICommittees.InvalidThreshold.selector);
        _refuse(_charter(1, 33), ICommittees.InvalidThreshold.selector);
    }

    function test_appoint_needsExactlyMCommitments() public {
        Charter memory charter = _charter(2, 3);
        charter.threshold = 1;
        _refuse(charter, ICommittees.WrongCommitmentCount.selector);
        charter.threshold = 3;
        _refuse(charter, ICommittees.WrongCommitmentCount.selector);
    }

    function test_checkCharter_refusesEachPointOutOfRange() public {
        for (uint256 i; i < 4; ++i) {
            Charter memory charter = _charter(3, 3);
            (i < 3 ? charter.commitments[i] : charter.keyOverTau).y += BN254.P;
            vm.expectPartialRevert(BN254.PrecompileFailed.selector);
            committees.checkCharter(charter);
        }
    }

    function test_appoint_refusesARepeatedTrustee() public {
        Charter memory charter = _charter(2, 3);
        charter.trustees[2] = charter.trustees[0];
        _refuse(charter, ICommittees.RepeatedTrustee.selector);
    }

    function test_appoint_refusesAZeroKey() public {
        Charter memory charter = _charter(2, 3);
        delete charter.commitments[0];
        delete charter.keyOverTau;
        _refuse(charter, ICommittees.ZeroCommitteeKey.selector);
    }

    function test_appoint_refusesAKeyWithATermOnG() public {
        Charter memory charter = _charter(2, 3);
        Points.ref(charter.commitments[0]).add(Points.ref(voteConstants.g));
        _refuse(charter, ICommittees.RogueCommitteeKey.selector);
    }

    function test_appoint_needsEverySignature() public {
        Charter memory charter = _charter(2, 3);
        for (uint256 i; i < 3; ++i) {
            bytes[] memory signatures = signCharter(charter);
            signatures[i] = signatures[(i + 1) % 3];
            vm.expectRevert(abi.encodeWithSelector(ICommittees.InvalidCharterSignature.selector, vm.addr(i + 1)));
            committees.appoint(0, charter, signatures);
        }
        vm.expectPartialRevert(ICommittees.WrongSignatureCount.selector);
        committees.appoint(0, charter, new bytes[](2));
    }

    function test_appoint_refusesHonestNamesBesideAnotherKey() public {
        bytes[] memory signatures = signCharter(_charter(2, 3));
        Charter memory other = _charter(2, 3);
        vm.expectPartialRevert(ICommittees.InvalidCharterSignature.selector);
        committees.appoint(0, other, signatures);
    }

    function test_appoint_asksATrusteeThatIsAContract() public {
        Charter memory charter = _charter(1, 1);
        charter.trustees[0] = address(committees);
        _refuse(charter, ICommittees.InvalidCharterSignature.selector);
        bytes4 magic = IERC1271.isValidSignature.selector;
        vm.mockCall(address(committees), abi.encodePacked(magic, committees.charterDigest(charter)), abi.encode(magic));
        _appoint(charter);
    }

    function test_recordedSignatures_cannotBeWithdrawn() public {
        Charter memory charter = _charter(2, 2);
        Charter memory unrecorded = _charter(2, 2);
        vm.expectPartialRevert(ICommittees.WrongSignatureCount.selector);
        committees.recordSignatures(charter, new bytes[](0));
        committees.recordSignatures(charter, signCharter(charter));

        // An account that gains code, as by EIP-7702, is asked by ERC-1271 alone.
        vm.etch(charter.trustees[1], hex"00");
        _refuse(unrecorded, ICommittees.InvalidCharterSignature.selector);
        assertEq(committees.appoint(0, charter, new bytes[](0)), 1);
    }

    function test_appoint_refusesAKeyThatTheGovernorHasHad() public {
        Charter memory charter = _charter(1, 1);
        _appoint(charter);
        committees.dismiss(address(this), 1);
        assertEq(committees.currentOf(address(this)), 0);
        _refuse(charter, ICommittees.CommitteeKeyUsed.selector);
    }

    function test_anotherGovernor_cannotUseUpAKey() public {
        Charter memory charter = _charter(1, 1);
        charter.governor = address(0xbeef);
        vm.mockCall(charter.governor, abi.encodeCall(this.executor, ()), abi.encode(address(this)));
        _appoint(charter);
        assertEq(committees.currentOf(address(this)), 0);
        charter.governor = address(this);
        assertEq(_appoint(charter), 2);
    }

    function test_recording_checksTheKey_canBeRepeated_andReservesNothing() public {
        Charter memory honest = _charter(2, 3);
        Charter memory copy = _charter(1, 1);
        copy.commitments[0] = honest.commitments[0];
        bytes[] memory signatures = signCharter(copy);
        vm.expectRevert(ICommittees.RogueCommitteeKey.selector);
        committees.recordSignatures(copy, signatures);

        copy.keyOverTau = honest.keyOverTau;
        bytes32 digest = committees.recordSignatures(copy, signCharter(copy));
        assertEq(committees.recordSignatures(copy, signCharter(copy)), digest);
        assertNotEq(committees.recordSignatures(honest, signCharter(honest)), digest);
        assertEq(committees.termOf(address(this)), 0);
        assertEq(committees.replace(0, PROPOSAL, honest), 1);
    }

    function test_replace_needsARecordedCharter() public {
        Charter memory charter = _charter(1, 1);
        vm.expectPartialRevert(ICommittees.CharterNotRecorded.selector);
        committees.replace(0, PROPOSAL, charter);
    }

    function test_eachChange_namesTheTerm_andRaisesIt() public {
        Charter memory charter = _charter(1, 1);
        committees.recordSignatures(charter, signCharter(charter));
        _appoint(_charter(1, 1));
        committees.dismiss(address(this), 1);
        for (uint64 term = 1; term < 4; term += 2) {
            vm.expectPartialRevert(ICommittees.WrongTerm.selector);
            committees.appoint(term, charter, new bytes[](0));
            vm.expectPartialRevert(ICommittees.WrongTerm.selector);
            committees.replace(term, PROPOSAL, charter);
            vm.expectPartialRevert(ICommittees.WrongTerm.selector);
            committees.dismiss(address(this), term);
        }
        committees.replace(2, PROPOSAL, charter);
        assertEq(committees.termOf(address(this)), 3);
    }

    /// forge-config: default.isolate = true
    function test_gas_ofTheLargestCommittee() public {
        _appoint(_charter(32, 32));
        uint256 gas = vm.lastCallGas().gasTotalUsed;
        emit log_named_uint("appointing 32 of 32", gas);
        assertLe(gas, TRANSACTION_CAP - 2_000_000);
    }

    function _charter(uint8 threshold, uint8 trustees) private returns (Charter memory) {
        return makeCharter(address(this), threshold, trustees);
    }

    function _appoint(Charter memory charter) private returns (uint64) {
        bytes[] memory signatures = signCharter(charter);
        return committees.appoint(committees.termOf(charter.governor), charter, signatures);
    }

    function _refuse(Charter memory charter, bytes4 refusal) private {
        bytes[] memory signatures = signCharter(charter);
        uint64 term = committees.termOf(charter.governor);
        vm.expectPartialRevert(refusal);
        committees.appoint(term, charter, signatures);
    }

    function _json(G1 memory point) private pure returns (string memory) {
        return string.concat('{"x":"', vm.toString(point.x), '","y":"', vm.toString(point.y), '"}');
    }
}
