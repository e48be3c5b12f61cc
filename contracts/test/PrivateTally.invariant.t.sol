// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {IGovernor} from "@openzeppelin/contracts/governance/IGovernor.sol";
import {InsecureSetup} from "../kit/InsecureSetup.sol";
import {Mandate} from "../src/interfaces/IMandates.sol";
import {IPrivateBallotBox, Phase, PrivateTerms} from "../src/interfaces/IPrivateBallotBox.sol";
import {Point, Points} from "../src/libraries/Points.sol";
import {Motion, PrivateDaoFixture} from "./utils/PrivateDaoFixture.sol";

uint256 constant HOLDERS = 5;
uint256 constant DELEGATES = 3;

/// @notice Five holders compete for four seats, move tokens, change mandates and vote both ways, while relayers replay
/// votes, trustees lie or stay away, and candidates stand after any proposal. The outcomes must equal those of a model that keeps its own books.
/// forge-config: default.invariant.depth = 120
contract PrivateTallyInvariantTest is PrivateDaoFixture {
    /// @dev A holder's mandate from one block on. A delegate of zero is none.
    struct Backing {
        uint256 since;
        uint256 delegate;
        uint16 seat;
    }

    struct Books {
        uint256 id;
        uint48 timepoint;
        uint256[3] plain;
        uint256[3] hidden;
        bool hasPrivateVote;
        bool opened;
        bool publishes;
        bool isReplacement;
        uint256[HOLDERS] timesCounted;
    }

    address[HOLDERS] private holders;
    Backing[][HOLDERS] private backings;
    Books[] private books;
    Motion[] private motions;
    /// @dev The block number, which is kept here so that it lasts from call to call.
    uint256 private height;

    modifier timed() {
        vm.roll(height);
        _;
        height = vm.getBlockNumber();
    }

    function setUp() public {
        usePrivateVotes(4);
        appointCommittee(2, 4);
        vm.prank(address(timelock));
        mandates.setNotice(2);
        for (uint256 i; i < HOLDERS; ++i) {
            holders[i] = stakeholder(vm.toString(i), 200_000);
        }
        height = vm.getBlockNumber();
        for (uint8 i; i < 3; ++i) {
            give(i, i, i);
        }
        propose();

        bytes4[] memory actions = new bytes4[](12);
        actions[0] = this.transfer.selector;
        actions[1] = this.give.selector;
        actions[2] = this.resign.selector;
        actions[3] = this.propose.selector;
        actions[4] = this.snapshot.selector;
        actions[5] = this.votePlain.selector;
        actions[6] = this.votePrivately.selector;
        actions[7] = this.open.selector;
        actions[8] = this.wait.selector;
        actions[9] = this.stand.selector;
        actions[10] = this.carryOut.selector;
        actions[11] = this.publish.selector;
        targetContract(address(this));
        targetSelector(FuzzSelector({addr: address(this), selectors: actions}));
    }

    function transfer(uint8 from, uint8 to, uint256 amount) public timed {
        uint256 balance = token.balanceOf(holders[from % HOLDERS]);
        vm.prank(holders[from % HOLDERS]);
        assertTrue(token.transfer(holders[to % HOLDERS], amount % 2 == 0 ? balance : bound(amount, 0, balance)));
        mine(amount % 3 % 2);
    }

    function give(uint8 holder, uint8 seat, uint8 delegate) public timed {
        Backing memory next = Backing({since: height, delegate: 1 + delegate % DELEGATES, seat: seat % 4});
        Mandate memory mandate = makeMandate(next.seat, vm.toString(next.delegate));
        vm.prank(holders[holder % HOLDERS]);
        try mandates.give(mandate) {
            for (uint256 i; i < HOLDERS; ++i) {
                if (_backingAt(i, height).seat == next.seat) backings[i].push().since = height;
            }
            backings[holder % HOLDERS].push(next);
        } catch {}
    }

    function resign(uint8 holder) public timed {
        vm.prank(holders[holder % HOLDERS]);
        try mandates.resign() {
            backings[holder % HOLDERS].push().since = height;
        } catch {}
    }

    function propose() public timed {
        _enter(_motion(address(0), ""));
    }

    /// A candidate names any proposal as a lapse. It gets its own key only if the model finds that it is one.
    function stand(uint8 which) public timed {
        Books storage named = books[which % books.length];
        bool isOwn = governor.privateTerms(named.id).committee == committees.currentOf(address(governor));
        uint256 due = named.timepoint + 100 + 7 * DAY;
        bool isLapse = isOwn && _needsOpening(named) && !named.opened && height > due && height <= due + 30 * DAY;
        assertEq(_enter(_replacement(named.id)).isReplacement, isLapse, "a replacement");
    }

    /// The committee changes only by a proposal that has passed, in the term that it was made in.
    function carryOut(uint8 which) public timed {
        Books storage book = books[which % books.length];
        uint64 term = committees.termOf(address(governor));
        try this.queueAndExecute(which % books.length) {
            assertTrue(_passes(book));
        } catch {
            assertEq(committees.termOf(address(governor)), term);
        }
    }

    function publish(bool publishes) public timed {
        IPrivateBallotBox box = governor.ballotBox();
        vm.prank(address(governor));
        box.setPublishesTotals(publishes);
    }

    function snapshot(uint8 which, uint8 count) public timed {
        mine(1);
        mandates.snapshot(_recent(which).timepoint, count % 8);
    }

    function votePlain(uint8 which, uint8 holder, uint8 choice) public timed {
        Books storage book = _recent(which);
        vm.prank(holders[holder % HOLDERS]);
        try governor.castVote(book.id, choice % 3) {
            book.plain[choice % 3] += token.getPastVotes(holders[holder % HOLDERS], book.timepoint);
            ++book.timesCounted[holder % HOLDERS];
        } catch {}
    }

    function votePrivately(uint8 which, uint8 delegate, uint8 choice) public timed {
        Books storage book = _recent(which);
        uint256 number = 1 + delegate % DELEGATES;
        // The kit's votes hold for any weight, so they are made only for seats that the model finds.
        if (book.timepoint >= height || _weight(number, book.timepoint) == 0) return;
        if (choice % 2 == 0) mandates.snapshot(book.timepoint, 4);
        uint256[] memory vote = privateVote(book.id, vm.toString(number), choice % 3);
        try this.relay(book.id, joinVotes(vote, vote)) {
            book.hasPrivateVote = true;
            book.hidden[choice % 3] += _weight(number, book.timepoint) * UNIT;
            for (uint256 i; i < HOLDERS; ++i) {
                bool backs = _backingAt(i, book.timepoint).delegate == number;
                if (backs && _units(i, book.timepoint) != 0) ++book.timesCounted[i];
            }
        } catch {}
    }

    function open(uint8 which, uint8 lie) public timed {
        Books storage book = books[which % books.length];
        uint256[3] memory said;
        for (uint256 choice; choice < 3; ++choice) {
            said[choice] = book.hidden[(choice + (lie % 4 == 0 ? 1 : 0)) % 3] / UNIT;
        }
        uint256[] memory opening = makeOpening(book.id, said);
        if (lie % 4 == 1) opening[0] = lie / 4 % 4;
        try governor.openTally(book.id, opening) {
            book.opened = true;
        } catch {}
    }

    function wait(uint8 blocks) public timed {
        mine(blocks % 16 == 7 ? uint256(blocks) * DAY / 4 : blocks % 40);
    }

    function relay(uint256 proposalId, uint256[] memory votes) external {
        castPrivateVotes(proposalId, votes);
    }

    function queueAndExecute(uint256 place) external {
        _queue(motions[place]);
        _execute(motions[place]);
    }

    function invariant_eachTokenCountsOnce_andOnlyTheTrueTallyDecides() public timed {
        for (uint256 p = books.length > 6 ? books.length - 6 : 0; p < books.length; ++p) {
            _checkBooks(books[p]);
        }
    }

    /// Whatever has happened, and with no help from the committee, the holders get a proposal executed.
    function afterInvariant() public timed {
        for (uint256 p; p < books.length; ++p) {
            _checkBooks(books[p]);
        }
        Motion memory motion = _motion(address(0), "");
        uint256 id = _propose(motion);
        _everyoneVotesFor(id);
        mine(8 * DAY);
        if (governor.privateTerms(id).phase == Phase.Lapsed) {
            Motion memory replacement = _replacement(id);
            id = _propose(replacement);
            assertEq(governor.privateTerms(id).committee, 0);
            _everyoneVotesFor(id);
            openTally(id);
            _queue(replacement);
            _execute(replacement);

            motion = _motion(address(0), "");
            id = _propose(motion);
            _everyoneVotesFor(id);
            openTally(id);
        }
        _queue(motion);
        _execute(motion);
    }

    function _enter(Motion memory motion) private returns (Books storage book) {
        motions.push(motion);
        book = books.push();
        book.id = _propose(motion);
        PrivateTerms memory terms = governor.privateTerms(book.id);
        book.timepoint = terms.poll.timepoint;
        book.isReplacement = terms.committee == 0;
        book.publishes = governor.ballotBox().publishesTotals();
        mine(1);
    }

    function _checkBooks(Books storage book) private view {
        uint256[3] memory tally = book.plain;
        for (uint256 choice; book.opened && book.publishes && choice < 3; ++choice) {
            tally[choice] += book.hidden[choice];
        }
        _assertVotes(book.id, tally);
        assertLe(tally[AGAINST] + tally[FOR] + tally[ABSTAIN], token.totalSupply());
        for (uint256 i; i < HOLDERS; ++i) {
            assertLe(book.timesCounted[i], 1, "a stake counted twice");
        }

        PrivateTerms memory terms = governor.privateTerms(book.id);
        uint256 completedAt = mandates.completedAt(book.timepoint);
        if (completedAt != 0) assertTrue(Points.ref(terms.poll.weights).equals(_commitment(book.timepoint)), "C");

        IGovernor.ProposalState state = governor.state(book.id);
        assertEq(state == IGovernor.ProposalState.Succeeded || state == IGovernor.ProposalState.Executed, _passes(book));
        if (terms.phase == Phase.Lapsed) assertTrue(_needsOpening(book) && !book.isReplacement, "a lapse");
    }

    function _passes(Books storage book) private view returns (bool) {
        uint256 completedAt = mandates.completedAt(book.timepoint);
        bool isFinal = height > book.timepoint + 100 && (book.opened || !_needsOpening(book));
        bool seatsCouldVote = completedAt != 0 && completedAt <= book.timepoint + 25;
        return isFinal && seatsCouldVote && _carries(book, book.hidden);
    }

    /// @dev Whether the seats could have made it go either way.
    function _needsOpening(Books storage book) private view returns (bool) {
        if (!book.hasPrivateVote) return false;
        uint256 seats = mandates.snapshotAt(book.timepoint).weight * UNIT;
        return _carries(book, [0, seats, 0]) != _carries(book, [seats, 0, 0]);
    }

    function _carries(Books storage book, uint256[3] memory hidden) private view returns (bool) {
        uint256 inFavor = book.plain[FOR] + hidden[FOR];
        bool hasQuorum = inFavor + book.plain[ABSTAIN] + hidden[ABSTAIN] >= 40_000 * UNIT;
        return hasQuorum && inFavor > book.plain[AGAINST] + hidden[AGAINST];
    }

    function _everyoneVotesFor(uint256 id) private {
        takeSnapshot(id);
        PrivateTerms memory terms = governor.privateTerms(id);
        uint48 timepoint = terms.poll.timepoint;
        for (uint256 i; i < HOLDERS; ++i) {
            bool isMandated = _backingAt(i, timepoint).delegate != 0 && _units(i, timepoint) != 0;
            if (!isMandated) _vote(holders[i], id, FOR);
        }
        for (uint256 delegate = 1; delegate <= DELEGATES; ++delegate) {
            if (_weight(delegate, timepoint) != 0) castPrivateVotes(id, privateVote(id, vm.toString(delegate), FOR));
        }
    }

    function _commitment(uint48 timepoint) private view returns (Point sum) {
        sum = Points.zero();
        for (uint256 i; i < HOLDERS; ++i) {
            Backing memory backing = _backingAt(i, timepoint);
            if (backing.delegate != 0) sum.addMul(InsecureSetup.base(4, backing.seat), _units(i, timepoint));
        }
    }

    function _weight(uint256 delegate, uint48 timepoint) private view returns (uint256 weight) {
        for (uint256 i; i < HOLDERS; ++i) {
            if (_backingAt(i, timepoint).delegate == delegate) weight += _units(i, timepoint);
        }
    }

    function _units(uint256 holder, uint48 timepoint) private view returns (uint256) {
        return token.getPastVotes(holders[holder], timepoint) / UNIT;
    }

    function _backingAt(uint256 holder, uint256 timepoint) private view returns (Backing memory backing) {
        for (uint256 i; i < backings[holder].length && backings[holder][i].since <= timepoint; ++i) {
            backing = backings[holder][i];
        }
    }

    /// @dev One of the last two proposals, which are the likeliest to take votes.
    function _recent(uint8 which) private view returns (Books storage) {
        return books[books.length - 1 - which % 2 % books.length];
    }
}
