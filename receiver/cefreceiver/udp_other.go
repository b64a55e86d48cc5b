//go:build !linux

package cefreceiver

import "net"

// growReadBuffer asks for a socket buffer of the size, and returns the size
// granted. These systems refuse a size that is too large.
func growReadBuffer(conn *net.UDPConn, size int) (granted int) {
	for size > 0 && conn.SetReadBuffer(size) != nil {
		size /= 2
	}
	return size
}

// kernelDrops reports false: only Linux counts drops for each socket.
func kernelDrops(*net.UDPConn) (total uint32, ok bool) {
	return 0, false
}
