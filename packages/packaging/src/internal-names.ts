/**
 * Property that no caller sees, which the build shortens. A user's minifier cannot know that they are private.
 * A name here must not belong to a public type or a built-in that the library uses, which a test checks.
 */
export const INTERNAL_NAMES: readonly string[] = `
  position pipeline remaining on raise view doubtful head reserve item deeper inKey stop mapping fail
  settings sortingAt root base names windowStart window findings source open inner plan held hasMore
  keyCount onTag knownEnd order trackingDepth begun advance refusals readShapes writtenShapes watchesOutput unclaimed named
  numbered keyStarts context tolerance byte byteString chosenFloat leave enter keyStart parent enclosing hook
  identities inside skipArgument allocateLarger wideHead ownTags tracked raw isPlain serials writeObject writeArray writeString writeNumber writeBigint writeSimple readArgument readInteger readIndefinite raiseLongHead bigInteger members outer words outermost
  enclosed objects decoders simpleOrFloat rank grow defaultTags nonAsciiText place subscriber
  bounds extent depth write followers capacity headWithArgument output truncated malformed
`
  .trim()
  .split(/\s+/);
