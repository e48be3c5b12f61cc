// SPDX-License-Identifier: MIT OR Apache-2.0
pragma solidity ^0.8.28;

import {Test} from "forge-std/Test.sol";
import {Claims, Terms} from "../src/interfaces/IConditionBook.sol";
import {Constants, IRegistry, Schema} from "../src/interfaces/IRegistry.sol";
import {Context, IShowVerifier, Policy} from "../src/interfaces/IShowVerifier.sol";
import {Registry} from "../src/registry/Registry.sol";
import {Settings} from "../src/registry/Roster.sol";
import {WeightTable} from "../src/registry/WeightTable.sol";
import {ShowVerifier} from "../src/verifier/ShowVerifier.sol";
import {Fixtures} from "./Fixtures.sol";
import {ShowBinder} from "./ShowBinder.sol";

/// @notice Inherit this in a forge test for a populated registry, and real shows for your contract.
///
///     useFixtures();                          // or, with ffi: useFfi(weights, attributes)
///     vault = new Vault(verifier, policy);
///     vault.withdraw(to, show(policy, address(vault), topic, message));
///
/// @dev Epoch 1 is sealed and never expires, and a unit of weight is 1. Every key in it is public.
/// Attribute `a` of every holder is `101 + a`.
abstract contract MaacewTest is Test {
    /// @notice Which issuers back a holder. Each of the four is a different holder, with its own nullifiers.
    enum Backing {
        Everyone,
        FirstHalf,
        SecondHalf,
        LastIssuer
    }

    /// @notice One issuer, with the calldata of its call to `register`.
    struct Member {
        address owner;
        uint208 weight;
        bytes register;
    }

    /// @notice All that it takes to rebuild a registry that the SDK made. `parameters` are its constants and
    /// its schema, ABI-encoded, and `admit` is the calldata that admits every member to epoch 1.
    struct Population {
        address registry;
        bytes parameters;
        Member[] members;
        bytes admit;
    }

    /// @dev `useFixtures` or `useFfi` sets all three. The test contract is the registry's admin and
    /// coordinator, and owns the weight table.
    IRegistry internal registry;
    IShowVerifier internal verifier;
    WeightTable internal weightTable;

    /// @dev The arguments that name the ffi registry to the binary; empty with fixtures.
    string[] private _ffiRegistryFlags;
    /// @dev By the digest of its conditions, the text of each policy from `usePolicy`.
    mapping(bytes32 conditions => string) private _policyTexts;

    /// @notice The committed registry: no ffi, and no binary. It is on chain 31337, and has one
    /// attribute and eight issuers that weigh 800, 700, .., 100.
    function useFixtures() internal {
        vm.chainId(31337);
        delete _ffiRegistryFlags;
        _populate(Fixtures.population());
    }

    /// @notice A registry of your choosing, from the `maacew` binary: `MAACEW_BIN`, or else on PATH. It needs
    /// forge's `--ffi`, and is kept under `cache/maacew`, so only the first run takes time.
    /// @param weights One for each issuer, in slot order.
    /// @param attributes How many attributes the schema has.
    function useFfi(uint64[] memory weights, uint8 attributes) internal {
        string memory list;
        for (uint256 i; i < weights.length; ++i) {
            list = string.concat(list, i == 0 ? "" : ",", vm.toString(weights[i]));
        }
        _ffiRegistryFlags = [
            _flag("weights", list),
            _flag("attributes", vm.toString(attributes)),
            _flag("chain-id", vm.toString(block.chainid))
        ];
        _populate(_run("registry", new string[](0)));
    }

    /// @notice Readies the verifier for a policy with any conditions, and returns it. It needs `useFfi` first.
    /// @param text As in a policy's file, in TOML or JSON. Attribute `a` is called `attribute_a`, and a predicate's
    /// key is a path from the project's root, to a file from `maacew circuit setup`.
    function usePolicy(string memory text) internal returns (Policy memory policy) {
        require(_ffiRegistryFlags.length != 0, "MaacewTest: usePolicy needs useFfi first");
        string[] memory flags = new string[](1);
        flags[0] = _flag("policy", text);
        bytes[] memory calls;
        (policy, calls) = abi.decode(_run("policy", flags), (Policy, bytes[]));
        for (uint256 i; i < calls.length; ++i) {
            _call(address(verifier.book()), calls[i]);
        }
        if (policy.conditions != 0) _policyTexts[policy.conditions] = text;
    }

    /// @notice A show by the holder whom every issuer backs.
    function show(Policy memory policy, address consumer, bytes32 topic, bytes32 message)
        internal
        returns (uint256[] memory)
    {
        return show(Backing.Everyone, policy, consumer, topic, message);
    }

    /// @notice A show for epoch 1 by the holder with this backing, valid for `consumer`, `topic` and `message` alone.
    /// @dev Reverts if no registry has been set up, if the policy discloses an attribute that the registry lacks,
    /// or if the backers weigh less than its threshold. With fixtures, its conditions can only be required values.
    /// With ffi, they must have come from `usePolicy`.
    ///
    /// It makes calls of its own, so make the show before `vm.expectRevert` or `vm.prank`, and not in the arguments of
    /// the call that they are for.
    ///
    /// A fixture's show claims its backers' whole weight, where a wallet's hidden show claims the
    /// threshold. The gas is the same.
    function show(Backing backing, Policy memory policy, address consumer, bytes32 topic, bytes32 message)
        internal
        returns (uint256[] memory)
    {
        require(address(verifier) != address(0), "MaacewTest: call useFixtures or useFfi first");
        if (_ffiRegistryFlags.length == 0) {
            require(_onlyRequiresValues(policy.conditions), "MaacewTest: these conditions need useFfi and usePolicy");
            require(policy.disclosed <= 1, "MaacewTest: the fixtures have one attribute; use useFfi for more");
            // Each backing has four shows: hidden and then named, each without and then with the attribute.
            uint256 index = 4 * uint256(backing) + (policy.named ? 2 : 0) + policy.disclosed;
            (uint256[] memory words, uint256[] memory secrets) =
                abi.decode(Fixtures.show(index), (uint256[], uint256[]));
            // Word 1 of a show is the weight that it claims.
            require(policy.threshold <= words[1], "MaacewTest: these backers weigh less than the threshold");
            Context memory context = Context({consumer: consumer, epoch: 1, topic: topic, message: message});
            return ShowBinder.bind(verifier, policy, context, words, secrets);
        }
        string[] memory flags = new string[](policy.conditions == 0 ? 7 : 8);
        if (policy.conditions != 0) {
            string memory text = _policyTexts[policy.conditions];
            require(bytes(text).length != 0, "MaacewTest: with ffi, conditions must come from usePolicy");
            flags[7] = _flag("conditions-of", text);
        }
        flags[0] = _flag("backing", vm.toString(uint256(backing)));
        flags[1] = _flag("threshold", vm.toString(policy.threshold));
        flags[2] = _flag("disclosed", vm.toString(policy.disclosed));
        flags[3] = _flag("named", vm.toString(policy.named));
        flags[4] = _flag("consumer", vm.toString(consumer));
        flags[5] = _flag("topic", vm.toString(topic));
        flags[6] = _flag("message", vm.toString(message));
        return abi.decode(_run("show", flags), (uint256[]));
    }

    /// @dev Such conditions add nothing to a show but their digest, which {ShowBinder} can put in.
    function _onlyRequiresValues(bytes32 conditions) private view returns (bool) {
        if (conditions == 0) return true;
        Terms memory terms = abi.decode(verifier.book().terms(conditions), (Terms));
        return terms.claims == Claims.None && terms.acceptedHash == 0 && terms.circuits.length == 0;
    }

    /// @dev Deploys the contracts, registers every member, and seals epoch 1.
    function _populate(bytes memory encoded) private {
        Population memory population = abi.decode(encoded, (Population));
        weightTable = new WeightTable(address(this));
        _deployRegistry(population);
        verifier = new ShowVerifier(registry);

        // Registering needs a weight of at least 1, so an issuer of weight 0 is lent that much until then.
        _setWeights(population.members, 1);
        for (uint256 i; i < population.members.length; ++i) {
            vm.prank(population.members[i].owner);
            _call(population.registry, population.members[i].register);
        }
        _setWeights(population.members, 0);
        registry.openEpoch();
        _call(population.registry, population.admit);
        registry.seal(1);
    }

    /// @dev Keys are bound to the registry's address, so it goes where the SDK expects it.
    function _deployRegistry(Population memory population) private {
        (Constants memory constants, Schema memory schema) = abi.decode(population.parameters, (Constants, Schema));
        Settings memory settings = Settings({
            weightSource: weightTable,
            unit: 1,
            minimumWeight: 1,
            maxEpochAge: type(uint48).max,
            admin: address(this),
            coordinator: address(this)
        });
        // Calling the creation code at that address runs the constructor there, and returns the runtime code.
        bytes memory creationCode =
            abi.encodePacked(type(Registry).creationCode, abi.encode(constants, schema, settings));
        vm.etch(population.registry, creationCode);
        bytes memory runtimeCode = _call(population.registry, "");
        vm.etch(population.registry, runtimeCode);
        registry = IRegistry(population.registry);
    }

    /// @dev Gives each member its weight, or `least` if that is more, and ends the block so that it counts.
    function _setWeights(Member[] memory members, uint208 least) private {
        WeightTable.Entry[] memory entries = new WeightTable.Entry[](members.length);
        for (uint256 i; i < members.length; ++i) {
            uint208 weight = members[i].weight < least ? least : members[i].weight;
            entries[i] = WeightTable.Entry({account: members[i].owner, weight: weight});
        }
        weightTable.setWeights(entries);
        vm.roll(vm.getBlockNumber() + 1);
    }

    function _call(address target, bytes memory data) private returns (bytes memory result) {
        bool ok;
        (ok, result) = target.call(data);
        require(ok, string.concat("MaacewTest: a contract reverted with ", vm.toString(result)));
    }

    /// @dev Runs `maacew kit <command>` with the registry's flags and then `flags`, and returns its output.
    function _run(string memory command, string[] memory flags) private returns (bytes memory) {
        string[] memory arguments = new string[](3 + _ffiRegistryFlags.length + flags.length);
        arguments[0] = vm.envOr("MAACEW_BIN", string("maacew"));
        arguments[1] = "kit";
        arguments[2] = command;
        for (uint256 i; i < _ffiRegistryFlags.length; ++i) {
            arguments[3 + i] = _ffiRegistryFlags[i];
        }
        for (uint256 i; i < flags.length; ++i) {
            arguments[3 + _ffiRegistryFlags.length + i] = flags[i];
        }
        return vm.ffi(arguments);
    }

    function _flag(string memory name, string memory value) private pure returns (string memory) {
        return string.concat("--", name, "=", value);
    }
}
