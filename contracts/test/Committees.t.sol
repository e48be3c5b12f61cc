// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {PrivateVotesTest} from "../kit/PrivateVotesTest.sol";
import {VoteSimulator} from "../kit/VoteSimulator.sol";
import {Charter, Committee, ICommittees, Opening, OpeningShare, SealedVote} from "../src/interfaces/ICommittees.sol";
import {BN254, G1} from "../src/libraries/BN254.sol";
import {Point, Points} from "../src/libraries/Points.sol";
import {Committees} from "../src/mandates/Committees.sol";
import {Openings} from "../src/mandates/Openings.sol";

/// @notice The test contract stands in for a Governor that is its own executor.
contract CommitteesTest is PrivateVotesTest {
    uint256 private constant PROPOSAL = 7;
    uint256 private constant WEIGHT = 1_000_000;
    uint256 private constant TRANSACTION_CAP = 16_777_216;

    bytes32 private digest;

    function setUp() public {
        useReferenceString(4);
        committees = new Committees(voteConstants);
    }

    function executor() external view returns (address) {
        return address(this);
    }

    // Charters

    function test_appoint_derivesEachPublicShare() public {
        Charter memory charter = _charter(3, 5);
        vm.expectEmit();
        emit ICommittees.CommitteeAppointed(address(this), 1, charter);
        _appoint(charter);

        Committee memory committee = committees.committeeOf(1);
        assertEq(committees.currentOf(address(this)), 1);
        assertEq(committee.trustees, charter.trustees);
        assertEq(abi.encode(committees.keyOf(1)), abi.encode(charter.commitments[0]));
        for (uint8 i; i < 5; ++i) {
            Point expected = Points.ref(voteConstants.h).mul(VoteSimulator.secretShare(charter.attempt, 3, i + 1));
            assertTrue(Points.ref(committee.publicShares[i]).equals(expected));
        }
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
        committees.appoint(charter, signatures);
        vm.expectPartialRevert(ICommittees.OnlyExecutor.selector);
        committees.replace(0, 0, charter, signatures);
        vm.expectPartialRevert(ICommittees.OnlyExecutor.selector);
        committees.dismiss(address(this));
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
            committees.appoint(charter, signatures);
        }
        vm.expectPartialRevert(ICommittees.WrongSignatureCount.selector);
        committees.appoint(charter, new bytes[](2));
    }

    function test_appoint_refusesHonestNamesBesideAnotherKey() public {
        bytes[] memory signatures = signCharter(_charter(2, 3));
        Charter memory other = _charter(2, 3);
        vm.expectPartialRevert(ICommittees.InvalidCharterSignature.selector);
        committees.appoint(other, signatures);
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
        assertEq(committees.appoint(charter, new bytes[](0)), 1);
    }

    function test_appoint_refusesAKeyThatTheGovernorHasHad() public {
        Charter memory charter = _charter(1, 1);
        _appoint(charter);
        committees.dismiss(address(this));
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

    function test_replace_needsTheOutgoingCommitteeToBeCurrent() public {
        _appoint(_charter(1, 1));
        _appoint(_charter(1, 1));
        Charter memory charter = _charter(1, 1);
        bytes[] memory signatures = signCharter(charter);
        vm.expectPartialRevert(ICommittees.CommitteeNotCurrent.selector);
        committees.replace(1, PROPOSAL, charter, signatures);
        assertEq(committees.replace(2, PROPOSAL, charter, signatures), 3);
    }

    // Openings

    function testFuzz_opening_holdsForAnyTrustees_andForOneTotalOnly(uint8 set, uint8 choice, uint8 excess) public {
        vm.assume(set != 0 && excess != 0);
        uint8[] memory trustees = new uint8[](8);
        uint8 threshold = 0;
        for (uint8 i; i < 8; ++i) {
            if (set >> i & 1 == 1) trustees[threshold++] = i + 1;
        }
        Charter memory charter = _charter(threshold, 8);
        _appoint(charter);
        Opening memory opening = _opening(charter, 4);
        for (uint256 i; i < threshold; ++i) {
            opening.shares[i] = _share(charter, opening, trustees[i]);
        }
        _check(opening);
        opening.totals[choice % 3] += excess;
        _refuse(opening, ICommittees.WrongTotal.selector);
    }

    function test_opening_holdsForChoicesWithNoVote() public {
        _check(_ready(1));
    }

    function test_opening_holdsForVotesWhoseKsCancel() public {
        Charter memory charter = _charter(1, 1);
        _appoint(charter);
        Opening memory opening = _opening(charter, 0);
        opening.votes = new SealedVote[](2);
        opening.votes[0] = _seal(charter, FOR, 5, 9);
        opening.votes[1] = _seal(charter, FOR, 6, BN254.R - 9);
        opening.totals[FOR] = 11;
        digest = Openings.nextDigest(Openings.nextDigest(digest, opening.votes[0]), opening.votes[1]);
        opening.shares[0] = _share(charter, opening, 1);
        _check(opening);
    }

    function test_opening_refusesAnUnknownCommittee() public {
        Opening memory opening;
        _refuse(opening, ICommittees.UnknownCommittee.selector);
    }

    function test_opening_needsExactlyTheAcceptedVotes() public {
        Opening memory opening = _ready(3);
        opening.votes[0].choice = 3;
        _refuse(opening, ICommittees.WrongVotes.selector);
        opening.votes[0].choice = 1;
        _refuse(opening, ICommittees.WrongVotes.selector);
        delete opening.votes;
        _refuse(opening, ICommittees.WrongVotes.selector);
    }

    function test_opening_goesOnFromStretchesThatWereAddedUp() public {
        Opening memory opening = _ready(5);
        SealedVote[] memory votes = opening.votes;
        bytes32 afterTwo = committees.addUp(address(this), PROPOSAL, 0, _part(votes, 0, 2));
        opening.from = committees.addUp(address(this), PROPOSAL, afterTwo, _part(votes, 2, 4));
        opening.votes = _part(votes, 4, 5);
        _check(opening);

        // A stretch with a vote left out, and one of another proposal, lead elsewhere.
        opening.from = committees.addUp(address(this), PROPOSAL, afterTwo, _part(votes, 3, 4));
        _refuse(opening, ICommittees.WrongVotes.selector);
        opening.from = committees.addUp(address(this), PROPOSAL + 1, 0, _part(votes, 0, 4));
        _refuse(opening, ICommittees.WrongVotes.selector);
    }

    function test_opening_cannotStartWhereNobodyHasAddedUp() public {
        Charter memory charter = _charter(1, 1);
        _appoint(charter);
        Opening memory opening = _opening(charter, 3);
        // A trustee says that the votes add up to nothing.
        opening.from = digest;
        delete opening.votes;
        delete opening.totals;
        opening.shares[0] = _share(charter, opening, 1);
        _refuse(opening, ICommittees.WrongVotes.selector);
        committees.addUp(address(this), PROPOSAL, digest, opening.votes);
        _refuse(opening, ICommittees.WrongVotes.selector);
    }

    function test_opening_needsMShares() public {
        Opening memory opening = _ready(3);
        delete opening.shares;
        _refuse(opening, ICommittees.WrongShareCount.selector);
    }

    function test_opening_needsDistinctTrusteesFromOneToN() public {
        Opening memory opening = _ready(3);
        opening.shares[2].trustee = 6;
        _refuse(opening, ICommittees.TrusteeOutOfOrder.selector);
        opening.shares[2].trustee = 2;
        _refuse(opening, ICommittees.TrusteeOutOfOrder.selector);
        opening.shares[2].trustee = 3;
        opening.shares[0].trustee = 0;
        _refuse(opening, ICommittees.TrusteeOutOfOrder.selector);
    }

    /// Among trustees 1, 2 and 3, the last has the coefficient 1.
    function test_opening_refusesAShareThatShiftsATotal() public {
        Opening memory opening = _ready(3);
        Points.ref(opening.shares[2].points[FOR]).add(Points.ref(voteConstants.g).negate());
        ++opening.totals[FOR];
        _refuse(opening, ICommittees.InvalidOpeningShare.selector);
    }

    function test_opening_refusesAnythingOutOfRange() public {
        Opening memory opening = _ready(3);
        G1[3] memory points = [opening.votes[0].k, opening.votes[0].e, opening.shares[2].points[0]];
        for (uint256 i; i < points.length; ++i) {
            points[i].x += BN254.P;
            _refuse(opening, BN254.PrecompileFailed.selector);
            points[i].x -= BN254.P;
        }
        for (uint256 i; i < 2; ++i) {
            opening.shares[0].proof[i] += BN254.R;
            _refuse(opening, BN254.ScalarOutOfRange.selector);
            opening.shares[0].proof[i] -= BN254.R;
        }
    }

    function test_opening_refusesTotalsAboveTheWeight() public {
        Opening memory opening = _ready(3);
        committees.checkOpening(1, PROPOSAL, digest, 6, opening);
        vm.expectPartialRevert(ICommittees.TotalsAboveWeight.selector);
        committees.checkOpening(1, PROPOSAL, digest, 5, opening);
        opening.totals[0] = type(uint256).max;
        _refuse(opening, ICommittees.TotalsAboveWeight.selector);
    }

    /// forge-config: default.isolate = true
    function test_gas_ofTheLargestCommittee() public {
        _appoint(_charter(32, 32));
        uint256 gas = vm.lastCallGas().gasTotalUsed;
        emit log_named_uint("appointing 32 of 32", gas);
        assertLe(gas, TRANSACTION_CAP - 2_000_000);
    }

    function _ready(uint256 count) private returns (Opening memory) {
        Charter memory charter = _charter(3, 5);
        _appoint(charter);
        return _opening(charter, count);
    }

    /// @dev Vote `i` weighs `i + 1`, and the choices take turns. It sets `digest`.
    function _opening(Charter memory charter, uint256 count) private returns (Opening memory opening) {
        digest = Openings.firstDigest(address(this), PROPOSAL);
        opening.votes = new SealedVote[](count);
        for (uint8 i; i < count; ++i) {
            opening.votes[i] = _seal(charter, i % 3, i + 1, VoteSimulator.scalar(0, i));
            opening.totals[i % 3] += i + 1;
            digest = Openings.nextDigest(digest, opening.votes[i]);
        }
        opening.shares = new OpeningShare[](charter.threshold);
        for (uint8 i; i < charter.threshold; ++i) {
            opening.shares[i] = _share(charter, opening, i + 1);
        }
    }

    function _seal(Charter memory charter, uint8 choice, uint256 weight, uint256 k)
        private
        view
        returns (SealedVote memory)
    {
        Point e = Points.ref(voteConstants.g).mul(weight);
        e.addMul(Points.ref(charter.commitments[0]), k);
        return SealedVote({choice: choice, k: Points.ref(voteConstants.h).mul(k).toG1(), e: e.toG1()});
    }

    function _share(Charter memory charter, Opening memory opening, uint8 trustee)
        private
        view
        returns (OpeningShare memory)
    {
        uint256 secret = VoteSimulator.secretShare(charter.attempt, charter.threshold, trustee);
        return VoteSimulator.share(trustee, secret, VoteSimulator.sums(opening.votes), digest);
    }

    function _part(SealedVote[] memory votes, uint256 first, uint256 end)
        private
        pure
        returns (SealedVote[] memory part)
    {
        part = new SealedVote[](end - first);
        for (uint256 i; i < part.length; ++i) {
            part[i] = votes[first + i];
        }
    }

    function _check(Opening memory opening) private view {
        committees.checkOpening(1, PROPOSAL, digest, WEIGHT, opening);
    }

    function _refuse(Opening memory opening, bytes4 refusal) private {
        vm.expectPartialRevert(refusal);
        _check(opening);
    }

    function _charter(uint8 threshold, uint8 trustees) private returns (Charter memory) {
        return makeCharter(address(this), threshold, trustees);
    }

    function _appoint(Charter memory charter) private returns (uint64) {
        return committees.appoint(charter, signCharter(charter));
    }

    function _refuse(Charter memory charter, bytes4 refusal) private {
        bytes[] memory signatures = signCharter(charter);
        vm.expectPartialRevert(refusal);
        committees.appoint(charter, signatures);
    }

    function _json(G1 memory point) private pure returns (string memory) {
        return string.concat('{"x":"', vm.toString(point.x), '","y":"', vm.toString(point.y), '"}');
    }
}
