// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Test} from "forge-std/Test.sol";
import {Charter, ICommittees} from "../src/interfaces/ICommittees.sol";
import {IMandates, ISeats, Mandate} from "../src/interfaces/IMandates.sol";
import {VoteConstants} from "../src/interfaces/IVoteKey.sol";
import {
    Ciphertext,
    IVoteVerifier,
    Outcome,
    Poll,
    PrivateTally,
    Question,
    TallySums
} from "../src/interfaces/IVoteVerifier.sol";
import {BN254, G1} from "../src/libraries/BN254.sol";
import {Committees} from "../src/mandates/Committees.sol";
import {Mandates} from "../src/mandates/Mandates.sol";
import {Questions} from "../src/mandates/Questions.sol";
import {SeatSettings} from "../src/mandates/Seats.sol";
import {VoteVerifier} from "../src/mandates/VoteVerifier.sol";
import {WeightTable} from "../src/registry/WeightTable.sol";
import {Vectors} from "./utils/Vectors.sol";

/// @notice The SDK's mandates, votes, charters and openings, valid and forged, get the verdicts that it gives them.
contract PrivateVectorsTest is Test {
    struct MandateCase {
        string name;
        string refusal;
        uint16 seat;
        G1 base;
        bytes32[] path;
        G1 ephemeral;
        G1 commitment;
        G1[] hints;
    }

    struct VoteCase {
        string name;
        string refusal;
        uint256[] words;
    }

    struct CharterCase {
        string name;
        string refusal;
        bytes32 attempt;
        uint8 threshold;
        address[] trustees;
        G1[] commitments;
        G1 keyOverTau;
    }

    struct QuestionsCase {
        string name;
        uint256[3] plain;
        uint256 quorumStake;
        uint256 unit;
        uint64 weight;
        Question majority;
        Question quorum;
    }

    struct OpeningCase {
        string name;
        string refusal;
        uint64 weight;
        bool publishesTotals;
        Ciphertext margin;
        Ciphertext turnout;
        Ciphertext whole;
        Question majority;
        Question quorum;
        uint256[] words;
        Outcome outcome;
    }

    string private constant QUESTION = "Question(uint8 status,int64 bound)";

    VoteConstants private constants;
    address private governor;
    uint256 private proposalId;
    mapping(bytes4 selector => string) private names;

    function setUp() public {
        vm.chainId(vm.parseJsonUint(_json(), ".chainId"));
        string memory types = string.concat(
            "VoteConstants(uint16 size,bytes32 digest,bytes32 basesRoot,G1 g,G1 h,G1 vanishingU,G2 tau,G2 vanishing)"
            "G2(uint256 xImaginary,uint256 xReal,uint256 yImaginary,uint256 yReal)",
            Vectors.POINT
        );
        constants = abi.decode(vm.parseJsonType(_json(), ".constants", types), (VoteConstants));
        governor = vm.parseJsonAddress(_json(), ".poll.governor");
        proposalId = vm.parseJsonUint(_json(), ".poll.proposal");
        vm.mockCall(governor, abi.encodeWithSignature("executor()"), abi.encode(address(this)));

        names[BN254.PrecompileFailed.selector] = "PrecompileFailed";
        names[BN254.ScalarOutOfRange.selector] = "ScalarOutOfRange";
        names[ISeats.SeatOutOfRange.selector] = "SeatOutOfRange";
        names[IMandates.InvalidSeatBase.selector] = "InvalidSeatBase";
        names[IMandates.ZeroEphemeralKey.selector] = "ZeroEphemeralKey";
        names[IMandates.WrongHintCount.selector] = "WrongHintCount";
        names[IMandates.InvalidHints.selector] = "InvalidHints";
        names[IVoteVerifier.WrongLength.selector] = "WrongLength";
        names[IVoteVerifier.ZeroNullifier.selector] = "ZeroNullifier";
        names[IVoteVerifier.InvalidHolderProof.selector] = "InvalidHolderProof";
        names[IVoteVerifier.PairingCheckFailed.selector] = "PairingCheckFailed";
        names[ICommittees.InvalidThreshold.selector] = "InvalidThreshold";
        names[ICommittees.WrongCommitmentCount.selector] = "WrongCommitmentCount";
        names[ICommittees.RepeatedTrustee.selector] = "RepeatedTrustee";
        names[ICommittees.ZeroCommitteeKey.selector] = "ZeroCommitteeKey";
        names[ICommittees.RogueCommitteeKey.selector] = "RogueCommitteeKey";
        names[IVoteVerifier.TallySettled.selector] = "TallySettled";
        names[IVoteVerifier.WrongOpeningLength.selector] = "WrongOpeningLength";
        names[IVoteVerifier.InvalidOutcome.selector] = "InvalidOutcome";
        names[IVoteVerifier.QuestionSettled.selector] = "QuestionSettled";
        names[IVoteVerifier.InvalidOutcomeProof.selector] = "InvalidOutcomeProof";
        names[IVoteVerifier.TotalsAboveWeight.selector] = "TotalsAboveWeight";
        names[IVoteVerifier.WrongTotal.selector] = "WrongTotal";
    }

    function test_mandates() public {
        string memory types =
            "Case(string name,string refusal,uint16 seat,G1 base,bytes32[] path,G1 ephemeral,G1 commitment,G1[] hints)";
        MandateCase[] memory cases = abi.decode(_list(".mandates", types), (MandateCase[]));
        WeightTable weights = new WeightTable(address(this));
        WeightTable.Entry[] memory entries = new WeightTable.Entry[](1);
        entries[0] = WeightTable.Entry({account: address(this), weight: 1});
        weights.setWeights(entries);
        vm.roll(block.number + 1);
        SeatSettings memory settings =
            SeatSettings({weightSource: weights, unit: 1, minimumWeight: 1, notice: 0, owner: address(this)});

        for (uint256 i; i < cases.length; ++i) {
            MandateCase memory one = cases[i];
            uint256[] memory hints = new uint256[](2 * one.hints.length);
            for (uint256 j; j < one.hints.length; ++j) {
                hints[2 * j] = one.hints[j].x;
                hints[2 * j + 1] = one.hints[j].y;
            }
            Mandate memory mandate = Mandate({
                seat: one.seat,
                ephemeral: one.ephemeral,
                commitment: one.commitment,
                hints: hints,
                base: one.base,
                path: one.path
            });
            address mandates = address(new Mandates(constants, settings));
            assertEq(_refusal(mandates, abi.encodeCall(IMandates.give, (mandate))), one.refusal, one.name);
        }
    }

    function test_votes() public {
        VoteVerifier verifier = new VoteVerifier(constants, _point(".powersOfTwo"));
        Poll memory poll = Poll({
            mandates: vm.parseJsonAddress(_json(), ".poll.mandates"),
            governor: governor,
            proposalId: proposalId,
            timepoint: abi.decode(vm.parseJson(_json(), ".poll.timepoint"), (uint48)),
            weights: _point(".poll.weights"),
            commitments: _point(".poll.commitments"),
            seatsDigest: vm.parseJsonBytes32(_json(), ".poll.seatsDigest"),
            key: _point(".poll.key"),
            scope: verifier.scope(governor, proposalId),
            publishesTotals: false
        });
        VoteCase[] memory cases =
            abi.decode(_list(".votes", "Case(string name,string refusal,uint256[] words)"), (VoteCase[]));
        for (uint256 i; i < cases.length; ++i) {
            bytes memory call = abi.encodeCall(IVoteVerifier.verify, (poll, cases[i].words));
            assertEq(_refusal(address(verifier), call), cases[i].refusal, cases[i].name);
        }
    }

    function test_charters() public {
        CharterCase[] memory cases = _charters();
        for (uint256 i; i < cases.length; ++i) {
            assertEq(_appoint(new Committees(constants), cases[i]), cases[i].refusal, cases[i].name);
        }
    }

    function test_questions() public view {
        string memory types = "Case(string name,uint256[3] plain,uint256 quorumStake,uint256 unit,uint64 weight,"
            "Question majority,Question quorum)";
        QuestionsCase[] memory cases =
            abi.decode(vm.parseJsonTypeArray(_json(), ".questions", string.concat(types, QUESTION)), (QuestionsCase[]));
        for (uint256 i; i < cases.length; ++i) {
            QuestionsCase memory one = cases[i];
            Question memory majority = Questions.majority(one.plain[0], one.plain[1], one.unit, one.weight);
            Question memory quorum = Questions.quorum(one.quorumStake, one.plain[1], one.plain[2], one.unit, one.weight);
            assertEq(abi.encode(majority, quorum), abi.encode(one.majority, one.quorum), one.name);
        }
    }

    function test_openings() public {
        VoteVerifier verifier = new VoteVerifier(constants, _point(".powersOfTwo"));
        string memory types = "Case(string name,string refusal,uint64 weight,bool publishesTotals,Ciphertext margin,"
            "Ciphertext turnout,Ciphertext whole,Question majority,Question quorum,uint256[] words,uint8 outcome)"
            "Ciphertext(G1 k,G1 e)";
        OpeningCase[] memory cases = abi.decode(_list(".openings", string.concat(types, QUESTION)), (OpeningCase[]));
        for (uint256 i; i < cases.length; ++i) {
            OpeningCase memory one = cases[i];
            PrivateTally memory tally = PrivateTally({
                governor: governor,
                proposalId: proposalId,
                weight: one.weight,
                publishesTotals: one.publishesTotals,
                sums: TallySums({margin: one.margin, turnout: one.turnout, whole: one.whole}),
                majority: one.majority,
                quorum: one.quorum
            });
            bytes memory call = abi.encodeCall(IVoteVerifier.verifyOpening, (tally, one.words));
            assertEq(_refusal(address(verifier), call), one.refusal, one.name);
            if (bytes(one.refusal).length != 0) continue;
            (Outcome outcome,) = verifier.verifyOpening(tally, one.words);
            assertEq(uint8(outcome), uint8(one.outcome), one.name);
        }
    }

    function _appoint(Committees committees, CharterCase memory one) private returns (string memory) {
        Charter memory charter = Charter({
            governor: governor,
            attempt: one.attempt,
            threshold: one.threshold,
            trustees: one.trustees,
            commitments: one.commitments,
            keyOverTau: one.keyOverTau
        });
        bytes[] memory signatures = new bytes[](one.trustees.length);
        for (uint256 i; i < signatures.length; ++i) {
            (uint8 v, bytes32 r, bytes32 s) = vm.sign(i + 1, committees.charterDigest(charter));
            signatures[i] = abi.encodePacked(r, s, v);
        }
        return _refusal(address(committees), abi.encodeCall(ICommittees.appoint, (0, charter, signatures)));
    }

    /// @dev The name of the error that the call reverts with, or nothing if it succeeds.
    function _refusal(address target, bytes memory call) private returns (string memory) {
        (bool ok, bytes memory answer) = target.call(call);
        if (ok) return "";
        // forge-lint: disable-next-line(unsafe-typecast) the selector is the first four bytes
        string memory name = names[bytes4(answer)];
        return bytes(name).length != 0 ? name : vm.toString(answer);
    }

    function _json() private view returns (string memory) {
        return vm.readFile("tests/vectors/private-votes.json");
    }

    function _charters() private view returns (CharterCase[] memory) {
        string memory types = "Case(string name,string refusal,bytes32 attempt,uint8 threshold,address[] trustees,"
            "G1[] commitments,G1 keyOverTau)";
        return abi.decode(_list(".charters", types), (CharterCase[]));
    }

    function _list(string memory key, string memory types) private view returns (bytes memory) {
        return vm.parseJsonTypeArray(_json(), key, string.concat(types, Vectors.POINT));
    }

    function _point(string memory key) private view returns (G1 memory) {
        return abi.decode(vm.parseJsonType(_json(), key, Vectors.POINT), (G1));
    }
}
