// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {TimelockController} from "@openzeppelin/contracts/governance/TimelockController.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Test} from "forge-std/Test.sol";
import {ExampleToken} from "../src/examples/ExampleToken.sol";
import {PrivateGovernor, PrivateRules} from "../src/examples/PrivateGovernor.sol";
import {GovernorCountingPrivate} from "../src/governance/GovernorCountingPrivate.sol";
import {Charter, ICommittees} from "../src/interfaces/ICommittees.sol";
import {IMandates, Mandate, Seat} from "../src/interfaces/IMandates.sol";
import {Phase, PrivateSettings, PrivateTerms} from "../src/interfaces/IPrivateBallotBox.sol";
import {IVoteKey, VoteConstants} from "../src/interfaces/IVoteKey.sol";
import {IVoteVerifier, Poll} from "../src/interfaces/IVoteVerifier.sol";
import {Points} from "../src/libraries/Points.sol";
import {Committees} from "../src/mandates/Committees.sol";
import {Mandates} from "../src/mandates/Mandates.sol";
import {SeatSettings} from "../src/mandates/Seats.sol";
import {VoteLayout as At} from "../src/mandates/VoteLayout.sol";
import {VoteVerifier} from "../src/mandates/VoteVerifier.sol";
import {VotesWeights} from "../src/registry/VotesWeights.sol";
import {InsecureSetup} from "./InsecureSetup.sol";
import {OpeningDraft, OpeningSimulator} from "./OpeningSimulator.sol";
import {VoteDraft, VoteSimulator} from "./VoteSimulator.sol";

/// @notice Inherit this in a forge test for a DAO with private votes. It needs neither ffi nor the binary.
///
///     usePrivateVotes(192);
///     appointCommittee(3, 5);
///     giveMandate(stakeholder("alice", 50_000), "delegate");
///     uint256 id = proposeAndSnapshot("Pay the auditors");
///     uint256 gas = castPrivateVotes(id, privateVote(id, "delegate", FOR));
///
/// @dev The contracts are the real ones, on an {InsecureSetup}. For the gas of whole transactions, run forge with
/// `--isolate`. To test a Governor of your own, deploy it on `mandates`, `voteVerifier` and `committees`, and assign it
/// to `governor` before `appointCommittee`. If it uses `timelock`, grant it the proposer role there.
abstract contract PrivateVotesTest is Test {
    using Points for uint256[];
    using SafeCast for uint256;

    uint8 internal constant AGAINST = 0;
    uint8 internal constant FOR = 1;
    uint8 internal constant ABSTAIN = 2;
    /// @dev One token. The test contract starts with the supply, of a million.
    uint256 internal constant UNIT = 1e18;

    VoteConstants internal voteConstants;
    ExampleToken internal token;
    TimelockController internal timelock;
    IMandates internal mandates;
    IVoteVerifier internal voteVerifier;
    ICommittees internal committees;
    GovernorCountingPrivate internal governor;

    bytes32[] private _tree;
    uint256 private _seeds;
    /// @dev The `ρ` of each mandate, by the hash of its `D_k`, and what each vote adds to the totals, by that of its
    /// `K`.
    mapping(bytes32 commitment => uint256) private _delegates;
    mapping(bytes32 k => uint256[3]) private _weights;
    mapping(address governor => mapping(uint256 proposalId => uint256[3])) private _totals;

    /// @notice Deploys a token, the contracts of private votes, and a {PrivateGovernor} with a timelock of no delay. A
    /// vote starts after one block and lasts 100, and its quorum is 4 percent.
    /// @param seats 4, 24, 192, 384 or 1,152.
    function usePrivateVotes(uint16 seats) internal {
        // An executor of zero lets anyone execute.
        timelock = new TimelockController(0, new address[](0), new address[](1), address(this));
        useMandates(seats, address(timelock));
        useVoteVerifier();
        committees = new Committees(voteConstants);
        PrivateRules memory rules = PrivateRules({
            votingDelay: 1,
            votingPeriod: 100,
            proposalThreshold: 0,
            settings: PrivateSettings({quorumPercent: 4, openingPeriod: 0, delayFloor: 1}),
            publishesTotals: false
        });
        governor = new PrivateGovernor("Kit DAO", mandates, voteVerifier, committees, timelock, rules);
        timelock.grantRole(timelock.PROPOSER_ROLE(), address(governor));
        timelock.grantRole(timelock.CANCELLER_ROLE(), address(governor));
        // A timelock reads an operation that is due at time 1 as done.
        skip(1);
    }

    /// @notice Deploys the token and the mandates alone. An account needs one token to hold a seat.
    function useMandates(uint16 seats, address owner) internal {
        useReferenceString(seats);
        token = new ExampleToken("Kit", "KIT", address(this), 1_000_000 * UNIT);
        SeatSettings memory settings = SeatSettings({
            weightSource: new VotesWeights(token), unit: UNIT, minimumWeight: 1, notice: 0, owner: owner
        });
        mandates = new Mandates(voteConstants, settings);
    }

    /// @notice Deploys `voteVerifier` for `voteConstants`.
    /// @dev A real string has 64 seats or more, and the verifier takes no fewer. For a small one, which makes a test
    /// quick, it is given another size, which none of its checks use.
    function useVoteVerifier() internal {
        VoteConstants memory given = voteConstants;
        given.size = Math.max(given.size, 64).toUint16();
        voteVerifier = new VoteVerifier(given, InsecureSetup.powersOfTwo(voteConstants.size));
        if (given.size == voteConstants.size) return;
        vm.mockCall(address(voteVerifier), abi.encodeCall(IVoteKey.constants, ()), abi.encode(voteConstants));
    }

    /// @notice Sets `voteConstants`, and deploys nothing.
    function useReferenceString(uint16 seats) internal {
        _tree = InsecureSetup.tree(seats);
        voteConstants = InsecureSetup.constants(seats, _tree[1]);
    }

    /// @notice An account that has had this many tokens, and their votes, since the previous block.
    function stakeholder(string memory name, uint256 tokens) internal returns (address account) {
        account = makeAddr(name);
        assertTrue(token.transfer(account, tokens * UNIT));
        vm.prank(account);
        token.delegate(account);
        mine(1);
    }

    /// @notice Gives the owner's mandate to the delegate of this name, in the owner's seat or else the next new one.
    function giveMandate(address owner, string memory delegate) internal returns (uint256 gas) {
        (bool held, uint16 seat) = mandates.seatOf(owner);
        Mandate memory mandate = makeMandate(held ? seat : mandates.highWater(), delegate);
        vm.prank(owner);
        mandates.give(mandate);
        return vm.lastCallGas().gasTotalUsed;
    }

    /// @notice A mandate that any account can give.
    function makeMandate(uint16 seat, string memory delegate) internal returns (Mandate memory mandate) {
        mandate = VoteSimulator.mandate(voteConstants.size, seat, delegateSecret(delegate), _nextSeed());
        mandate.path = seatBasePath(seat);
        _delegates[Points.ref(mandate.commitment).hash()] = delegateSecret(delegate);
    }

    /// @notice Appoints a committee as the Governor's executor would.
    function appointCommittee(uint8 threshold, uint8 trustees) internal returns (uint64 committee) {
        Charter memory charter = makeCharter(address(governor), threshold, trustees);
        bytes[] memory signatures = signCharter(charter);
        uint64 term = committees.termOf(address(governor));
        vm.prank(governor.executor());
        return committees.appoint(term, charter, signatures);
    }

    /// @notice A charter with a new key. Trustee `i` is `vm.addr(i)`.
    function makeCharter(address governor_, uint8 threshold, uint8 trustees) internal returns (Charter memory) {
        address[] memory accounts = new address[](trustees);
        for (uint256 i; i < trustees; ++i) {
            accounts[i] = vm.addr(i + 1);
        }
        return VoteSimulator.charter(governor_, _nextSeed(), threshold, accounts);
    }

    /// @notice The signatures of `vm.addr(1)` and on, one for each trustee.
    function signCharter(Charter memory charter) internal view returns (bytes[] memory signatures) {
        bytes32 digest = committees.charterDigest(charter);
        signatures = new bytes[](charter.trustees.length);
        for (uint256 i; i < signatures.length; ++i) {
            (uint8 v, bytes32 r, bytes32 s) = vm.sign(i + 1, digest);
            signatures[i] = abi.encodePacked(r, s, v);
        }
    }

    /// @notice Makes a proposal that does nothing, and readies it for private votes.
    function proposeAndSnapshot(string memory description) internal returns (uint256 proposalId) {
        proposalId = governor.propose(new address[](1), new uint256[](1), new bytes[](1), description);
        takeSnapshot(proposalId);
    }

    /// @notice Mines up to the start of a proposal's vote, and completes its snapshot.
    function takeSnapshot(uint256 proposalId) internal {
        uint48 timepoint = governor.proposalSnapshot(proposalId).toUint48();
        _minePast(timepoint);
        mandates.snapshot(timepoint, type(uint16).max);
    }

    /// @notice The vote of the delegate of this name, with the weight of all its seats. See `joinVotes`.
    function privateVote(uint256 proposalId, string memory delegate, uint8 choice) internal returns (uint256[] memory) {
        Poll memory poll = governor.privateTerms(proposalId).poll;
        uint256 weight = delegateWeight(delegate, poll.timepoint);
        require(weight != 0, "PrivateVotesTest: no stake backs this delegate at the proposal's snapshot");

        uint256[2] memory flags = [SafeCast.toUint(choice == FOR), SafeCast.toUint(choice == AGAINST)];
        VoteDraft memory vote =
            VoteSimulator.draft(voteConstants, poll, delegateSecret(delegate), weight, flags, _nextSeed());
        _weights[vote.words.g1(At.K).hash()][choice] = weight;
        VoteSimulator.solve(vote);
        return VoteSimulator.prove(vote);
    }

    /// @notice Submits votes, and remembers those that were accepted for `makeOpening`.
    function castPrivateVotes(uint256 proposalId, uint256[] memory votes) internal returns (uint256 gas) {
        bytes32[] memory nullifiers = new bytes32[](votes.length / At.WORDS);
        for (uint256 i; i < nullifiers.length; ++i) {
            uint256 start = i * At.WORDS;
            nullifiers[i] = votes.g1(start + At.T).hash();
            bool spent = governor.ballotBox().isSpent(proposalId, nullifiers[i]);
            for (uint256 j; j < i; ++j) {
                spent = spent || nullifiers[j] == nullifiers[i];
            }
            if (spent) continue;
            uint256[3] storage weights = _weights[votes.g1(start + At.K).hash()];
            for (uint256 choice; choice <= ABSTAIN; ++choice) {
                _totals[address(governor)][proposalId][choice] += weights[choice];
            }
        }
        governor.castPrivateVotes(proposalId, votes);
        return vm.lastCallGas().gasTotalUsed;
    }

    /// @notice Mines past a proposal's deadline, and opens its tally. If its plain votes have settled it, that takes no
    /// transaction, and no gas.
    function openTally(uint256 proposalId) internal returns (uint256 gas) {
        _minePast(governor.proposalDeadline(proposalId));
        if (governor.privateTerms(proposalId).phase == Phase.Counted) return 0;
        uint256[] memory opening = makeOpening(proposalId);
        governor.openTally(proposalId, opening);
        return vm.lastCallGas().gasTotalUsed;
    }

    /// @notice The opening of the votes from `castPrivateVotes`.
    function makeOpening(uint256 proposalId) internal view returns (uint256[] memory) {
        return makeOpening(proposalId, _totals[address(governor)][proposalId]);
    }

    /// @notice The opening by trustees who say that the private votes weigh these `totals`. It holds only for true ones.
    function makeOpening(uint256 proposalId, uint256[3] memory totals) internal view returns (uint256[] memory) {
        PrivateTerms memory terms = governor.privateTerms(proposalId);
        OpeningDraft memory draft = OpeningDraft({
            constants: voteConstants,
            powersOfTwo: voteVerifier.powersOfTwo(),
            tally: terms.tally,
            secretKey: VoteSimulator.scalar(committees.charterOf(terms.charter).attempt, 0),
            totals: totals
        });
        return OpeningSimulator.open(draft);
    }

    /// @notice What the seats of the delegate of this name weigh at a past timepoint, in units.
    function delegateWeight(string memory delegate, uint48 timepoint) internal view returns (uint256 weight) {
        Seat[] memory seats = mandates.seatsAt(timepoint, 0, mandates.highWater());
        for (uint256 i; i < seats.length; ++i) {
            bool isOwn = _delegates[Points.ref(seats[i].mandate.commitment).hash()] == delegateSecret(delegate);
            if (isOwn) weight += seats[i].weight;
        }
    }

    /// @notice The Merkle proof of a seat's base in the reference string.
    function seatBasePath(uint16 seat) internal view returns (bytes32[] memory path) {
        uint256 leaves = _tree.length / 2;
        path = new bytes32[](Math.log2(leaves));
        for (uint256 depth; depth < path.length; ++depth) {
            path[depth] = _tree[((leaves + seat) >> depth) ^ 1];
        }
    }

    /// @notice Advances the chain by this many blocks.
    function mine(uint256 blocks) internal {
        vm.roll(vm.getBlockNumber() + blocks);
    }

    /// @notice The secret key `ρ` of the delegate of this name.
    function delegateSecret(string memory delegate) internal pure returns (uint256) {
        return VoteSimulator.scalar(keccak256(bytes(delegate)), 0);
    }

    /// @notice Two batches of votes as one.
    function joinVotes(uint256[] memory first, uint256[] memory second) internal pure returns (uint256[] memory both) {
        both = new uint256[](first.length + second.length);
        for (uint256 i; i < both.length; ++i) {
            both[i] = i < first.length ? first[i] : second[i - first.length];
        }
    }

    function _minePast(uint256 timepoint) private {
        if (vm.getBlockNumber() <= timepoint) vm.roll(timepoint + 1);
    }

    function _nextSeed() private returns (bytes32) {
        return keccak256(abi.encode("maacew kit draw", ++_seeds));
    }
}
